import { Button, makeStyles } from "@fluentui/react-components";
import { useEffect, useRef, useState, type DragEvent, type ReactElement } from "react";
import { completed } from "../../core/building/checkBuilding";
import { attempt, ShearLagError } from "../../core/errors";
import { tallyOf } from "../../core/tables/building";
import { counted, listOf } from "../../core/text/words";
import { readDescription } from "../../core/wall/readDescription";
import type { ReportedWall } from "../../report/contents";
import { downloadCalculation, headingFor } from "../check/actions";
import { CodeFields } from "../check/CodeFields";
import { optionsText } from "../check/settings";
import { runFileJob } from "../files/runFileJob";
import { nameFor } from "../sheet/names";
import type { SheetPort } from "../sheet/port";
import { usePaneState, useStore } from "../state/context";
import { withWall } from "../state/paneState";
import { Choice, type Option } from "../ui/Choice";
import { useLayout } from "../ui/layout";
import { Section } from "../ui/Section";
import { Page } from "../ui/Page";
import { BarFields } from "./BarFields";
import { FileQuestions } from "./FileQuestions";
import { FilesSection } from "./FilesSection";
import type { CheckRequest } from "./jobs";
import { Plan } from "./Plan";
import { useBuilding, type ListedWall } from "./useBuilding";
import { useWork, type Task } from "./useWork";
import { WallList } from "./WallList";
import { WallPage } from "./WallPage";
import { MAX_FORCE_CELLS, writeBuilding } from "./writeBuilding";

const AXES: readonly Option<string>[] = [
  ["", "Along a leg, whichever is worst"],
  ...["x", "y", "-x", "-y"].map((axis) => [axis, `The wall's ${axis}`] as const),
];

const useStyles = makeStyles({
  view: { flexGrow: 1, minHeight: 0, display: "flex", flexDirection: "column" },
  buttons: { display: "flex", flexWrap: "wrap", gap: "6px", "& button": { flex: "1 1 auto" } },
});

interface BuildingViewProps {
  readonly sheet: SheetPort;
  readonly onSketch: () => void;
}

/** From a model and its forces to a checked building, its table and its calculation sheet. */
export function BuildingView({ sheet, onSketch }: BuildingViewProps): ReactElement {
  const [layout, styles, store] = [useLayout(), useStyles(), useStore()];
  const settings = usePaneState(({ check }) => check) ?? {};
  const [axis2, setAxis2] = useState("");
  const building = useBuilding(
    settings.code,
    [optionsText(settings), axis2 && `axis2=${axis2}`].filter(Boolean).join("; "),
  );
  const { opened, walls, request } = building;
  const { start, isBusy, status } = useWork();
  const [shown, setShown] = useState<{
    wall: ReportedWall;
    index: number;
    isSketched: boolean;
    inputs: string;
  }>();
  const page = useRef<HTMLDivElement>(null);
  const [checksMade, setChecksMade] = useState(0);
  const lastOpened = useRef<number | undefined>(undefined);
  const stale = walls.filter(({ summary }) => !summary);
  const lacking = [
    !opened.model && "the walls",
    !opened.forces && "the forces",
    !settings.code && "a design code",
  ].filter((each) => each !== false);
  // The code can be changed at any time, and a wall's page must not outlive that.
  const inputs = JSON.stringify([settings.code, optionsText(settings)]);
  const current = shown?.inputs === inputs ? shown : undefined;
  if (shown && !current) setShown(undefined);

  useEffect(() => {
    if (!current) page.current?.querySelector<HTMLElement>(`[data-index="${lastOpened.current}"]`)?.focus();
  }, [current]);
  // The user is at the bars when a check ends, and the results are above them.
  useEffect(() => {
    const list = page.current?.querySelector("ul[aria-label=Walls]");
    list?.scrollTo(0, 0);
    list?.scrollIntoView({ block: "end" });
  }, [checksMade]);

  function open(files: readonly File[]): void {
    setShown(undefined);
    if (files.length > 0)
      start(`Reading ${files.length > 1 ? "the files" : files[0].name}`, (work) =>
        building.open(files, work),
      );
  }
  function onDrop(event: DragEvent): void {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  }
  const openWall = ({ index, name, entry, keys }: ListedWall): void =>
    start(`Opening ${name}`, async (work) => {
      const { wall: text, reason = `It needs ${listOf(lacking, "and")}.` } = completed(entry, ...keys);
      const wall = request ? await runFileJob("reportWall", { ...request, index }, work) : { name, reason };
      const description = text === undefined ? undefined : attempt(() => readDescription(text));
      const isSketched = description !== undefined && !(description instanceof ShearLagError);
      if (isSketched) store.update((state) => withWall(state, description, nameFor(name)));
      lastOpened.current = index;
      setShown({ wall, index, isSketched, inputs });
    });

  const check: Task = (work) => building.check(work).then(() => setChecksMade((count) => count + 1));
  const write =
    (asked: CheckRequest): Task =>
    async (work) => {
      const content = await runFileJob("buildingCells", { ...asked, maxCells: MAX_FORCE_CELLS }, work);
      const names = await writeBuilding(
        sheet,
        { ...content, code: asked.code, options: asked.options },
        work,
      );
      return `Wrote the sheets ${listOf(names, "and")}. The last follows the other two.`;
    };
  const save =
    (asked: CheckRequest): Task =>
    async (work) => {
      const html = await runFileJob(
        "buildingSheet",
        { ...asked, heading: headingFor(settings.project) },
        work,
      );
      return downloadCalculation(opened.model?.file.name.replace(/\.[^.]*$/, "") ?? "Building", html);
    };

  const footer = (
    <>
      {status}
      {!current && walls.length > 0 && (
        <>
          <p className={layout.text} role="status">
            {!request
              ? `To check the walls, give ${listOf(lacking, "and")}.`
              : stale.length > 0
                ? `${counted(stale.length, "wall")} to check.`
                : tallyOf(walls.flatMap(({ summary }) => summary ?? []))}
            {request && stale.length === 0 && opened.strays && " Some forces belong to no wall."}
          </p>
          <div className={styles.buttons}>
            <Button
              appearance="primary"
              disabledFocusable={isBusy || !request || stale.length === 0}
              onClick={() => start("Checking the walls", check)}
            >
              Check
            </Button>
            <Button
              disabledFocusable={isBusy || !request}
              onClick={() => request && start("Writing the sheets", write(request))}
            >
              Insert building table
            </Button>
            <Button
              disabledFocusable={isBusy || !request}
              onClick={() => request && start("Making the calculation sheet", save(request))}
            >
              Save calculation sheet
            </Button>
          </div>
        </>
      )}
    </>
  );

  return (
    <div
      className={styles.view}
      onDragOver={(event) => event.dataTransfer.types.includes("Files") && event.preventDefault()}
      onDrop={onDrop}
    >
      <Page scroller={page} footer={footer} style={{ paddingTop: 12 }}>
        {current && (
          <WallPage
            sheet={sheet}
            wall={current.wall}
            onBack={() => setShown(undefined)}
            onSketch={current.isSketched ? onSketch : undefined}
          />
        )}
        <div hidden={current !== undefined}>
          <div className={layout.page}>
            <FilesSection opened={opened} isBusy={isBusy} onOpen={open} onClose={building.close} />
            {opened.unsettled.map((source) => (
              <FileQuestions
                key={source.id}
                source={source}
                onSettle={(answers) =>
                  start(`Reading ${source.file.name}`, (work) => building.settle(source, answers, work))
                }
                onGiveUp={() => building.giveUp(source)}
              />
            ))}
            {walls.length > 0 && (
              <>
                <Section
                  title="Plan"
                  note={
                    opened.isPlaced
                      ? undefined
                      : "These walls have no place in plan, so they are set out in rows."
                  }
                >
                  <Plan walls={walls} onOpen={openWall} />
                </Section>
                <WallList
                  building={building}
                  isBusy={isBusy}
                  onOpen={openWall}
                  onRegroup={(grouping) => start("Regrouping", (work) => building.regroup(grouping, work))}
                />
                <BarFields building={building} />
                <Section title="Options of the check">
                  <CodeFields />
                  {(axis2 ||
                    walls.some(
                      ({ entry }) => entry.wall && !entry.labels && !/\bpier\s*=/i.test(entry.wall),
                    )) && (
                    <Choice
                      label="Local axis 2 of walls with no pier key"
                      value={axis2}
                      options={AXES}
                      onChange={setAxis2}
                    />
                  )}
                </Section>
              </>
            )}
          </div>
        </div>
      </Page>
    </div>
  );
}
