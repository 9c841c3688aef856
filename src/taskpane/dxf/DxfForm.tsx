import { Button, Checkbox } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { counted } from "../../core/text/words";
import { convertDescription, type Description } from "../../core/wall/description";
import { UNIT_SYSTEMS, withUnit, type Unit } from "../../core/wall/units";
import type { DrawnWall } from "../../files/dxf/drawnWalls";
import { withPlates } from "../sketch/edits";
import { usePaneState } from "../state/context";
import { Choice, UNCHOSEN } from "../ui/Choice";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { DrawingPlan } from "./DrawingPlan";
import { doubtOf, useDrawing } from "./useDrawing";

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

/** Shows the walls of a drawing, and imports the one that is picked. */
export function DxfForm({ file, onImport, onCancel }: DxfFormProps): ReactElement {
  const layout = useLayout();
  const description = usePaneState((state) => state.description);
  const units = UNIT_SYSTEMS[description.units];
  const [chosen, setChosen] = useState<{ layer: string; index?: number }>();
  const [takesBars, setTakesBars] = useState(true);
  const { answer, isCurrent, status, questions } = useDrawing(file);
  if (!answer) return <>{status}</>;

  const { layer, walls, skipped, problem } = answer;
  const pick = (index?: number): void => setChosen({ layer, index });
  const index = chosen?.layer === layer ? chosen.index : undefined;
  const picked = walls.length === 1 ? 0 : index !== undefined && index < walls.length ? index : undefined;
  const wall = picked === undefined ? undefined : walls[picked];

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
        {questions}
        {walls.length > 1 && (
          <Choice<number | undefined>
            label="Wall"
            value={picked}
            options={[UNCHOSEN, ...walls.map((_, index) => [index, `W${index + 1}`] as const)]}
            hint={`${walls.length} found`}
            onChange={pick}
          />
        )}
      </div>
      {status}
      {walls.length > 0 && <DrawingPlan walls={walls} picked={picked} onPick={pick} />}
      {walls.length > 1 && !wall && (
        <p className={layout.text}>Click a wall in the plan, or choose it from the list.</p>
      )}
      {wall && <p className={layout.text}>{[summaryOf(wall, units.length), ...wall.notes].join(" ")}</p>}
      {problem && <Notice intent="error">{problem}</Notice>}
      {wall?.reason && <Notice intent={wall.needs ? "warning" : "error"}>{doubtOf(wall)}</Notice>}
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
