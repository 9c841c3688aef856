import { Button, Field, Input } from "@fluentui/react-components";
import { createContext, type ReactElement, useContext, useLayoutEffect, useMemo, useState } from "react";
import { inspectForces, inspectStoreys } from "../../../core/forces/inspect";
import { attempt, invalid, ShearLagError } from "../../../core/errors";
import { counted } from "../../../core/text/words";
import { labelsOf } from "../../../core/wall/piers/stretches";
import { UNIT_SYSTEMS } from "../../../core/wall/units";
import { describeAsBlock } from "../../../core/wall/writeDescription";
import { ruleOf } from "../../check/settings";
import { runFileJob } from "../../files/runFileJob";
import { usePaneState, useStore } from "../../state/context";
import { checkedWall } from "../../state/study";
import { Choice, optionsOf, UNCHOSEN, type Option } from "../../ui/Choice";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { designTableRequest, type ChosenForces, type Forces } from "../actions/importForces";
import { insertWall } from "../actions/insertWall";
import { type Outcome } from "../actions/outcome";
import { storeyTable } from "../actions/storeyHeights";
import { DEFAULT_METHODS } from "../layout/designTable";
import type { SheetPort } from "../port";
import { ColumnReadings } from "./ColumnReadings";
import { StoreyHeights } from "./StoreyHeights";
import { useAction } from "./useAction";
import { renaming } from "./useWallInsertion";

const MAX_BAD_ROWS_SHOWN = 3;
const AXES = ["y", "x", "-y", "-x"].map((axis): Option<string> => [
  axis,
  `The wall's ${axis.replace("-", "−")}`,
]);

/** Hears of the forces that the form holds, or of what they still lack. */
export const ForcesListener = createContext<(chosen: ChosenForces | ShearLagError) => void>(() => {});

const NOT_READ = invalid("The forces have not been read. See there for what is missing.");

interface Props {
  readonly sheet: SheetPort;
  readonly forces: Forces;
}

/** Shows how a force table reads, asks what it cannot tell, and writes the design table. */
export function ForcesForm({ sheet, forces }: Props): ReactElement {
  const layout = useLayout();
  const store = useStore();
  const units = usePaneState((state) => state.description.units);
  const read = useMemo(
    () => attempt(() => inspectForces(forces.cells, UNIT_SYSTEMS[units])),
    [forces, units],
  );
  const rule = usePaneState(({ check }) => ruleOf(check));
  const [typedMethods, setMethods] = useState<string>();
  const methods = typedMethods ?? (rule ? `elastic, ${rule.name}` : DEFAULT_METHODS);
  const [axis2, setAxis2] = useState<string>();
  const [pier, setPier] = useState<string>();
  const [heights, setHeights] = useState("");
  const wall = checkedWall(usePaneState((state) => state.description));
  // Until there is a wall and a pier there is nothing to place, and writing the table says which is missing.
  const storeys = useMemo(
    () => (wall instanceof ShearLagError ? wall : attempt(() => inspectStoreys(wall, forces.cells, pier))),
    [wall, forces, pier],
  );
  const { run, report } = useAction();
  const hasLabels = !(wall instanceof ShearLagError) && labelsOf(wall).length > 0;
  const isOpen = (needs: "needsAxis2" | "needsPier"): boolean =>
    !(read instanceof ShearLagError) && read[needs] && !(hasLabels && read.piers.length > 0);
  const [needsAxis2, needsPier] = [isOpen("needsAxis2"), isOpen("needsPier")];
  const chosen = useMemo(
    () =>
      attempt((): ChosenForces => {
        if (read instanceof ShearLagError) throw read;
        if (needsAxis2 && !axis2) throw invalid("Choose which axis of the wall is the pier's local axis 2.");
        if (needsPier && !pier) throw invalid("Choose the pier that this wall is.");
        if (wall instanceof ShearLagError) throw wall;
        if (storeys instanceof ShearLagError) throw storeys;
        const isMeasured = storeys.unmeasured.length > 0 && heights.trim() !== "";
        return {
          forces,
          axis2: needsAxis2 ? axis2 : undefined,
          pier: needsPier ? pier : undefined,
          storeys: isMeasured
            ? storeyTable(storeys.unmeasured, heights, wall.units.length, wall.height)
            : undefined,
        };
      }),
    [forces, read, needsAxis2, axis2, needsPier, pier, wall, storeys, heights],
  );
  const tell = useContext(ForcesListener);
  useLayoutEffect(() => {
    tell(chosen);
    return () => tell(NOT_READ);
  }, [tell, chosen]);

  if (read instanceof ShearLagError)
    return <Notice intent="error">{`${forces.title}: ${read.message}`}</Notice>;
  const { columns, rows, badRows, piers } = read;

  async function write(): Promise<Outcome> {
    if (chosen instanceof ShearLagError) throw chosen;
    const { storeys: table, axis2, pier } = chosen;
    if (wall instanceof ShearLagError) throw wall;
    const options = { methods, axis2, pier };
    const { direction, flange } = store.getState().loads;
    const request = await designTableRequest(sheet, forces, options, table, (cells) =>
      runFileJob("designHeader", {
        wall: describeAsBlock(wall.description),
        cells,
        options: { ...options, direction, flange },
      }),
    );
    return insertWall(sheet, store.getState(), { ...request, onNamed: renaming(store) });
  }

  return (
    <>
      <ColumnReadings caption={`${forces.title}: ${counted(rows, "row")}`} columns={columns} />
      {badRows.length > 0 && (
        <Notice intent="warning">
          {counted(badRows.length, "row")} cannot be read, and will show an error.{" "}
          {badRows.slice(0, MAX_BAD_ROWS_SHOWN).join(" ")}
        </Notice>
      )}
      <div className={layout.fields}>
        {needsAxis2 && (
          <Choice label="Local axis 2" value={axis2} options={[UNCHOSEN, ...AXES]} onChange={setAxis2} />
        )}
        {needsPier && (
          <Choice<string | undefined>
            label="Pier"
            value={pier}
            options={[UNCHOSEN, ...optionsOf(piers)]}
            onChange={setPier}
          />
        )}
      </div>
      {!(storeys instanceof ShearLagError) && (
        <StoreyHeights
          storeys={storeys}
          unit={UNIT_SYSTEMS[units].length.label}
          heights={heights}
          onChange={setHeights}
        />
      )}
      <p className={layout.note}>
        Go to Check for a verdict under these forces. For the widths and stresses of each row, insert the
        design table.
      </p>
      <Field label="Methods" size="small" hint="Separated by commas, or all.">
        <Input
          size="medium"
          value={methods}
          spellCheck={false}
          onChange={(_, { value }) => setMethods(value)}
        />
      </Field>
      <Button appearance="primary" onClick={() => run(write)}>
        Insert design table
      </Button>
      {report}
    </>
  );
}
