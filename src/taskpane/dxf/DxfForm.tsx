import { Button, Checkbox } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { attempt, ShearLagError } from "../../core/errors";
import { counted } from "../../core/text/words";
import { checkRange } from "../../core/wall/checks";
import { convertDescription, type Description } from "../../core/wall/description";
import { LIST_KEYS } from "../../core/wall/keys";
import { UNIT_SYSTEMS, withUnit, type Unit } from "../../core/wall/units";
import type { DrawnWall } from "../../files/dxf/drawnWalls";
import type { Reading } from "../../files/dxf/figures";
import { DXF_UNITS } from "../../files/dxf/layers";
import { NumberField } from "../fields/NumberField";
import { useFileJob } from "../files/useFileJob";
import { usualThickness, withPlates } from "../sketch/edits";
import { usePaneState } from "../state/context";
import { Choice, UNCHOSEN, type Option } from "../ui/Choice";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { DrawingPlan } from "./DrawingPlan";

const UNIT_OPTIONS = DXF_UNITS.map(({ size, label }): Option<number> => [size, label]);
const READINGS: readonly Option<Reading | undefined>[] = [
  [undefined, "Detect"],
  ["outline", "Outlines"],
  ["centre", "Centre-lines"],
];

interface DxfFormProps {
  readonly file: File;
  readonly onImport: (description: Description, report: string) => void;
  readonly onCancel: () => void;
}

/** Its size is the best check on the units. */
function summaryOf({ lines, plates, reading }: DrawnWall, unit: Unit): string {
  const size = (["x", "y"] as const).map((axis) => {
    const values = lines.flatMap(({ start, end }) => [start[axis], end[axis]]);
    return withUnit(Math.max(...values) - Math.min(...values), unit, 4);
  });
  const kind = reading === "outline" ? "An outline" : reading ? "Centre-lines" : "Lines";
  return `${kind}, ${size.join(" by ")}${plates.length > 0 ? `: ${counted(plates.length, "plate")}` : ""}.`;
}

/** Asks for what the drawing leaves in doubt, shows its walls, and imports the one that is picked. */
export function DxfForm({ file, onImport, onCancel }: DxfFormProps): ReactElement {
  const layout = useLayout();
  const description = usePaneState((state) => state.description);
  const units = UNIT_SYSTEMS[description.units];
  const [layer, setLayer] = useState<string>();
  const [unit, setUnit] = useState<number>();
  const [lines, setLines] = useState<Reading>();
  const [typed, setTyped] = useState(() => usualThickness(description));
  const [chosen, setChosen] = useState<number>();
  const [takesBars, setTakesBars] = useState(true);
  const isThick = !(
    attempt(() => checkRange("thickness", typed, LIST_KEYS.plate.fields.t, units)) instanceof ShearLagError
  );
  const thickness = isThick ? typed * units.length.size : undefined;
  const request = useMemo(
    () => ({ file, layer, unit, lines, thickness }),
    [file, layer, unit, lines, thickness],
  );
  const { answer, isCurrent, status } = useFileJob("drawing", request, file.name);
  if (!answer) return <>{status}</>;

  const { walls, skipped, problem } = answer;
  const stated = DXF_UNITS.find(({ size }) => size === answer.statedUnit);
  const picked = walls.length === 1 ? 0 : chosen !== undefined && chosen < walls.length ? chosen : undefined;
  const wall = picked === undefined ? undefined : walls[picked];
  const hasCentreLines = walls.some(
    ({ reading, lines }) => reading === "centre" && lines.some(({ width }) => !width),
  );

  function importWall({ plates, bars }: DrawnWall): void {
    const drawn = convertDescription(
      { units: "mm", values: {}, plates, bars, confined: [] },
      description.units,
    );
    const hasBars = takesBars && bars.length > 0;
    const imported = { ...withPlates(description, drawn.plates), ...(hasBars && { bars: drawn.bars }) };
    const steel = hasBars ? ` and ${counted(bars.length, "bar")}` : "";
    onImport(imported, `Imported ${counted(plates.length, "plate")}${steel}. ${skipped}`);
  }

  return (
    <>
      <div className={layout.fields}>
        <Choice
          wide
          label="Layer"
          value={layer ?? answer.layer}
          options={answer.layers.map(({ name, lines }) => [name, `${name} (${counted(lines, "line")})`])}
          onChange={(name) => {
            setLayer(name);
            setChosen(undefined);
          }}
        />
        <Choice
          label="Drawn in"
          value={unit ?? stated?.size}
          options={(unit ?? stated) ? UNIT_OPTIONS : [UNCHOSEN, ...UNIT_OPTIONS]}
          hint={stated ? `The file says ${stated.label.toLowerCase()}` : "The file gives no usable unit"}
          onChange={setUnit}
        />
        <Choice label="The lines are" value={lines} options={READINGS} onChange={setLines} />
        {walls.length > 1 && (
          <Choice<number | undefined>
            label="Wall"
            value={picked}
            options={[UNCHOSEN, ...walls.map((_, index) => [index, `W${index + 1}`] as const)]}
            hint={`${walls.length} found`}
            onChange={setChosen}
          />
        )}
        {hasCentreLines && (
          <NumberField
            label="Plate thickness"
            name="thickness"
            measure={LIST_KEYS.plate.fields.t}
            required
            value={typed}
            hint="For lines with no width"
            onChange={(value) => setTyped(value as number)}
          />
        )}
      </div>
      {status}
      {walls.length > 0 && <DrawingPlan walls={walls} picked={picked} onPick={setChosen} />}
      {walls.length > 1 && !wall && (
        <p className={layout.text}>Click a wall in the plan, or choose it from the list.</p>
      )}
      {wall && <p className={layout.text}>{[summaryOf(wall, units.length), ...wall.notes].join(" ")}</p>}
      {problem && <Notice intent="error">{problem}</Notice>}
      {wall?.reason && (
        <Notice intent={wall.needs ? "warning" : "error"}>
          {wall.reason} {wall.needs === "lines" && "Say which under “The lines are”."}
        </Notice>
      )}
      {wall && wall.bars.length > 0 && (
        <Checkbox
          label="Import the circles as bars"
          checked={takesBars}
          onChange={(_, { checked }) => setTakesBars(checked === true)}
        />
      )}
      {skipped && <p className={layout.note}>{skipped}</p>}
      <div className={layout.row}>
        <Button
          appearance="primary"
          disabled={!wall || wall.reason !== undefined || !isCurrent}
          onClick={() => wall && importWall(wall)}
        >
          Import
        </Button>
        <Button onClick={onCancel}>Cancel</Button>
      </div>
    </>
  );
}
