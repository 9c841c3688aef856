import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useCallback, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { ShearLagError } from "../core/errors";
import { cutOf } from "../functions/jobs/study/questions";
import { CheckTab } from "./check/CheckTab";
import type { Overlay } from "./drawing/symbols";
import { ElevationView } from "./elevation/ElevationView";
import { LoadsTab } from "./fields/LoadsTab";
import { MaterialsTab } from "./fields/MaterialsTab";
import { SECTION } from "./results/answers";
import { Headline } from "./results/Headline";
import { ADVICE, ResultsTab, type ViewName } from "./results/ResultsTab";
import { useAnswers } from "./results/useAnswers";
import type { ChosenForces } from "./sheet/actions/importForces";
import type { SheetPort } from "./sheet/port";
import { ForcesListener } from "./sheet/ui/ForcesForm";
import { ImportSection } from "./sheet/ui/ImportSection";
import { WallInWorkbook, WidthTableButton } from "./sheet/ui/WallSections";
import { Canvas } from "./sketch/Canvas";
import { SectionTab } from "./sketch/SectionTab";
import { isOffered } from "./sketch/ToolPicker";
import { IDLE_TOOLS, type Tools } from "./sketch/tools";
import { usePaneState, useStore } from "./state/context";
import { stagesIn } from "./state/stages";
import type { PaneStore } from "./state/store";
import { checkedWall, studyOf } from "./state/study";
import { Guard } from "./ui/Guard";
import { Page } from "./ui/Page";
import { Tabs } from "./ui/Tabs";
import { useSettled } from "./ui/useSettled";
import { useDrag } from "./useDrag";
import { useWasShown } from "./ui/useWasShown";

/** The steps of the work on one wall, each with its parts. */
const STEPS = {
  Section: ["Shape", "Materials"],
  Loads: ["Load case", "Force table"],
  Results: ["Results"],
  Check: ["Check"],
} as const;

export type Step = keyof typeof STEPS;
type Part = (typeof STEPS)[Step][number];

const overlayOf = (part: Part): Overlay =>
  part === "Shape" ? "dimensions" : part === "Materials" ? "steel" : "stresses";

/** A larger section takes too long to solve at every move of a drag, so its results wait for a pause. */
const MAX_LIVE_PLATES = 5;

/** In a pane this tall, the drawing stays in view above the fields. */
const TALL = "@media (min-height: 780px)";

const useStyles = makeStyles({
  steps: { flexShrink: 0, padding: "2px 6px 0", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  step: { flex: "1 1 auto", paddingLeft: 0, paddingRight: 0 },
  parts: { columnGap: "4px", padding: "4px 0 8px" },
  stage: { paddingTop: "6px" },
  pinned: {
    [TALL]: {
      position: "sticky",
      top: 0,
      zIndex: 1,
      backgroundColor: tokens.colorNeutralBackground1,
      boxShadow: `0 0 0 2px ${tokens.colorNeutralBackground1}`,
    },
  },
  // A field that takes the focus must not slide under the pinned drawing.
  below: { [TALL]: { "& input, & select, & button": { scrollMarginTop: "420px" } } },
});

const valid = <Value,>(outcome: Value | ShearLagError): Value | undefined =>
  outcome instanceof ShearLagError ? undefined : outcome;

/** A text field keeps its own undo. */
function undoByKey(store: PaneStore, event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const isShortcut = (event.ctrlKey || event.metaKey) && (key === "z" || key === "y");
  if (!isShortcut || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) store.redo();
  else store.undo();
}

interface WallViewProps {
  readonly sheet: SheetPort;
  readonly step: Step;
  readonly onStep: (step: Step) => void;
  readonly isShown: boolean;
}

/** One wall, from its section to its check. Fields come under the drawing, and results above it. */
export function WallView({ sheet, step, onStep, isShown }: WallViewProps): ReactElement {
  const [styles, store, state] = [useStyles(), useStore(), usePaneState()];
  const [lastParts, setLastParts] = useState<Partial<Record<Step, Part>>>({});
  const [view, setView] = useState<ViewName>(ADVICE);
  const [tools, setAllTools] = useState(IDLE_TOOLS);
  const [forceTable, setForceTable] = useState<ChosenForces | ShearLagError>();
  const page = useRef<HTMLDivElement>(null);
  const { results, keepsUp, start: startDrag } = useDrag();
  const parts: readonly Part[] = STEPS[step];
  const part = lastParts[step] ?? parts[0];
  const [hasForces, hasCheck] = [useWasShown(part === "Force table"), useWasShown(part === "Check")];
  const setTools = useCallback((change: Partial<Tools>) => setAllTools((old) => ({ ...old, ...change })), []);
  if (tools.placing && !isOffered(tools.placing, overlayOf(part))) setTools({ placing: undefined });

  const isSmall = stagesIn(state.description).every(({ keys }) => keys.plates.length <= MAX_LIVE_PLATES);
  const settled = useSettled(state, isSmall && keepsUp);
  const study = settled && studyOf(settled);
  const solved = useAnswers(study, SECTION);
  const sound = valid(study);
  const walled = useSettled(state.description, isSmall);
  const wall = walled && valid(checkedWall(walled));
  const isPinned = parts.length > 1 && !tools.hasElevation;

  // Made once for each step, since a drag redraws the rest at every move.
  const steps = useMemo(() => {
    const open = (next: Step): void => {
      onStep(next);
      page.current?.scrollTo(0, 0);
    };
    return (
      <Tabs
        label="Step"
        names={Object.keys(STEPS) as Step[]}
        selected={step}
        onSelect={open}
        className={styles.steps}
        tabClassName={styles.step}
      />
    );
  }, [step, onStep, page, styles.steps, styles.step]);
  const footer =
    step === "Results" && view === ADVICE ? (
      <WidthTableButton sheet={sheet} />
    ) : (
      step !== "Check" && <Headline study={solved} />
    );

  return (
    <>
      {steps}
      <Page
        scroller={page}
        role="tabpanel"
        aria-label={step}
        footer={<Guard input={state}>{footer}</Guard>}
        onKeyDown={(event) => undoByKey(store, event)}
      >
        {step === "Results" && (
          <div ref={results}>
            <ResultsTab study={solved} sheet={sheet} view={view} onView={setView} />
          </div>
        )}
        <div
          hidden={step === "Check"}
          className={mergeClasses(styles.stage, isPinned && styles.pinned)}
          onPointerDownCapture={startDrag}
        >
          <Guard input={state}>
            <Canvas study={sound} overlay={overlayOf(part)} tools={tools} setTools={setTools}>
              {tools.hasElevation && (
                <ElevationView wall={wall} study={valid(solved)} tools={tools} setTools={setTools} />
              )}
            </Canvas>
          </Guard>
        </div>
        <div className={isPinned ? styles.below : undefined}>
          {parts.length > 1 && (
            <Tabs
              label={step}
              names={parts}
              selected={part}
              onSelect={(next) => setLastParts({ ...lastParts, [step]: next })}
              appearance="subtle-circular"
              className={styles.parts}
            />
          )}
          {part === "Shape" && (
            <SectionTab tools={tools} setTools={setTools}>
              <WallInWorkbook sheet={sheet} />
            </SectionTab>
          )}
          {part === "Materials" && (
            <MaterialsTab cut={sound && cutOf(sound)} tools={tools} setTools={setTools} />
          )}
          {part === "Load case" && <LoadsTab />}
          <div hidden={part !== "Force table"}>
            <ForcesListener.Provider value={setForceTable}>
              <Guard input={state}>{hasForces && <ImportSection sheet={sheet} />}</Guard>
            </ForcesListener.Provider>
          </div>
          <div hidden={step !== "Check"}>
            <Guard input={state}>
              {hasCheck && (
                <CheckTab sheet={sheet} forceTable={forceTable} isShown={isShown && step === "Check"} />
              )}
            </Guard>
          </div>
        </div>
      </Page>
    </>
  );
}
