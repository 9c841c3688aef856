import { Button, FluentProvider, makeStyles, ToggleButton, tokens } from "@fluentui/react-components";
import { MoreHorizontalRegular } from "@fluentui/react-icons/svg/more-horizontal";
import { useState, type ReactElement } from "react";
import { BuildingView } from "./building/BuildingView";
import { CodePicker } from "./check/CodePicker";
import type { SheetPort } from "./sheet/port";
import { ExampleSection, ShareSection } from "./sheet/ui/OtherSections";
import { useStore } from "./state/context";
import { useSaving } from "./state/useSaving";
import { Guard } from "./ui/Guard";
import { inkValues } from "./ui/ink";
import { Notice } from "./ui/Notice";
import { Tabs } from "./ui/Tabs";
import { useTheme } from "./ui/useTheme";
import { useWasShown } from "./ui/useWasShown";
import { WallView, type Step } from "./WallView";

const MODES = ["One wall", "Building"] as const;

const useStyles = makeStyles({
  pane: {
    height: "100%",
    display: "flex",
    flexDirection: "column",
    backgroundColor: tokens.colorNeutralBackground1,
  },
  bar: {
    flexShrink: 0,
    display: "flex",
    alignItems: "center",
    columnGap: "2px",
    padding: "4px 4px 4px 8px",
    backgroundColor: tokens.colorNeutralBackground3,
  },
  modes: { flexGrow: 1, columnGap: "2px" },
  view: { flexGrow: 1, minHeight: 0, flexDirection: "column", ":not([hidden])": { display: "flex" } },
  drawer: {
    flexShrink: 0,
    display: "flex",
    flexDirection: "column",
    rowGap: "12px",
    maxHeight: "60%",
    overflowY: "auto",
    padding: "4px 12px 12px",
    backgroundColor: tokens.colorNeutralBackground3,
  },
  notices: {
    display: "flex",
    flexDirection: "column",
    rowGap: "8px",
    padding: "8px 12px",
    ":empty": { display: "none" },
  },
});

interface AppProps {
  readonly sheet: SheetPort;
  /** Why the sketch saved with the workbook could not be opened. */
  readonly unopened?: string;
}

/** A saved sketch that could not be opened stays in the workbook until the user says otherwise. */
function Saving({ sheet, unopened }: AppProps): ReactElement {
  const [isHeldBack, setHeldBack] = useState(unopened !== undefined);
  const failure = useSaving(useStore(), sheet, isHeldBack);
  return (
    <div className={useStyles().notices}>
      {isHeldBack && (
        <Notice
          intent="warning"
          actions={
            <Button size="small" onClick={() => setHeldBack(false)}>
              Replace it with this sketch
            </Button>
          }
        >
          {unopened} It is untouched, so changes here are not saved.
        </Notice>
      )}
      {failure && <Notice intent="error">The sketch is not saved with the workbook. {failure}</Notice>}
    </div>
  );
}

export function App({ sheet, unopened }: AppProps): ReactElement {
  const styles = useStyles();
  const { theme, isDark, isForced } = useTheme(sheet);
  const [mode, setMode] = useState<(typeof MODES)[number]>("One wall");
  const [step, setStep] = useState<Step>("Section");
  const [hasDrawer, setDrawer] = useState(false);
  const hasBuilding = useWasShown(mode === "Building");
  const showSketch = (): void => {
    setMode("One wall");
    setStep("Section");
  };

  return (
    <FluentProvider theme={theme} style={{ height: "100%" }}>
      <div
        className={styles.pane}
        style={{ ...inkValues(isForced ? "forced" : theme), colorScheme: isDark ? "dark" : "light" }}
      >
        <div className={styles.bar}>
          <Tabs
            label="Work on"
            names={MODES}
            selected={mode}
            onSelect={setMode}
            appearance="filled-circular"
            className={styles.modes}
          />
          <CodePicker />
          {/* A native title, since a Tooltip would lie over the tabs and take their clicks. */}
          <ToggleButton
            aria-label="Examples and sharing"
            title="Examples and sharing"
            size="small"
            appearance="subtle"
            icon={<MoreHorizontalRegular />}
            checked={hasDrawer}
            onClick={() => setDrawer(!hasDrawer)}
          />
        </div>
        {hasDrawer && (
          <div className={styles.drawer}>
            <ExampleSection sheet={sheet} />
            <ShareSection sheet={sheet} />
          </div>
        )}
        <Saving sheet={sheet} unopened={unopened} />
        <div role="tabpanel" aria-label="One wall" hidden={mode !== "One wall"} className={styles.view}>
          <WallView sheet={sheet} step={step} onStep={setStep} isShown={mode === "One wall"} />
        </div>
        <div role="tabpanel" aria-label="Building" hidden={mode !== "Building"} className={styles.view}>
          <Guard input={mode}>{hasBuilding && <BuildingView sheet={sheet} onSketch={showSketch} />}</Guard>
        </div>
      </div>
    </FluentProvider>
  );
}
