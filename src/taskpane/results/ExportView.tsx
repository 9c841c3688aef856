import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { ShearLagError } from "../../core/errors";
import { dot } from "../../core/geometry/point";
import { bendingOf } from "../../core/strength/capacity";
import { describeAsText } from "../../core/wall/writeDescription";
import { ELASTIC, FULL } from "../../core/width/methods";
import { ruleOf } from "../check/settings";
import { download } from "../files/download";
import { runFileJob } from "../files/runFileJob";
import { insertWall } from "../sheet/actions/insertWall";
import type { Outcome } from "../sheet/actions/outcome";
import { placeOnNewSheet } from "../sheet/actions/place";
import { cornersAndBars } from "../sheet/layout/effectiveSection";
import { codeComparison, loadCases } from "../sheet/layout/tables";
import type { SheetPort } from "../sheet/port";
import { FigureSection } from "../sheet/ui/OtherSections";
import { useAction } from "../sheet/ui/useAction";
import { renaming, useWallInsertion } from "../sheet/ui/useWallInsertion";
import { usePaneState, useStore } from "../state/context";
import { studyOf } from "../state/study";
import { Choice, optionsOf } from "../ui/Choice";
import { useLayout } from "../ui/layout";
import { Section } from "../ui/Section";

interface Props {
  readonly sheet: SheetPort;
}

function EffectiveSection({ sheet }: Props): ReactElement {
  const [layout, store] = [useLayout(), useStore()];
  const rule = usePaneState(({ check }) => ruleOf(check));
  const [chosen, choose] = useState<string>();
  const { run, report } = useAction();
  const methods = [...(rule ? [rule] : []), ELASTIC, FULL].map(({ name }) => name);
  const method = methods.find((name) => name === chosen) ?? methods[0];

  /** Found off the page's thread, since the wall may be slow to solve. Rejects if there is no such section. */
  async function drawn(): Promise<{ dxf: string; rows: number; isReversed: boolean }> {
    const study = studyOf(store.getState());
    if (study instanceof ShearLagError) throw study;
    const { wall, loads } = study;
    const { toward, elevation } = bendingOf(wall, loads);
    const found = await runFileJob("effectiveSection", {
      wall: describeAsText(wall.description),
      method,
      toward,
      elevation,
    });
    return { ...found, isReversed: dot(toward, loads.direction) < 0 };
  }
  async function save(): Promise<Outcome> {
    const file = `${store.getState().name} effective section ${method}.dxf`;
    download(new Blob([(await drawn()).dxf], { type: "image/vnd.dxf" }), file);
    return { message: `Offered ${file} as a download.` };
  }
  async function insert(): Promise<Outcome> {
    const state = store.getState();
    const table = cornersAndBars({ method, ...(await drawn()) });
    return insertWall(sheet, state, {
      what: "the corners and bars",
      table,
      place: placeOnNewSheet,
      sheetEnding: " section",
      onNamed: renaming(store),
    });
  }

  return (
    <Section
      title="Effective section"
      note="The section that counts toward strength, for the way that the load case bends the wall, at its elevation."
    >
      <Choice label="Flange widths by" value={method} options={optionsOf(methods)} onChange={choose} />
      <div className={layout.column}>
        <Button onClick={() => run(save)}>Save as DXF</Button>
        <Button onClick={() => run(insert)}>Insert corners and bars</Button>
      </div>
      {report}
    </Section>
  );
}

function TableParts({ sheet }: Props): ReactElement {
  const { insert, report } = useWallInsertion(sheet);
  return (
    <Section title="Parts of the width table">
      <div className={useLayout().column}>
        <Button onClick={() => insert({ what: "the load cases", table: loadCases })}>
          Insert load cases
        </Button>
        <Button onClick={() => insert({ what: "the code comparison", table: codeComparison })}>
          Insert code comparison
        </Button>
      </div>
      {report}
    </Section>
  );
}

/** Takes the results elsewhere: to a file, to cells or to a picture. */
export const ExportView = ({ sheet }: Props): ReactElement => (
  <>
    <EffectiveSection sheet={sheet} />
    <FigureSection sheet={sheet} />
    <TableParts sheet={sheet} />
  </>
);
