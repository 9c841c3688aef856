import { useMemo, useState, type ReactElement } from "react";
import { attempt, ShearLagError } from "../../core/errors";
import { counted } from "../../core/text/words";
import { checkRange } from "../../core/wall/checks";
import { LIST_KEYS } from "../../core/wall/keys";
import { UNIT_SYSTEMS } from "../../core/wall/units";
import type { DrawingAnswers } from "../../files/dxf/drawingWalls";
import type { DrawnWall } from "../../files/dxf/drawnWalls";
import type { Reading } from "../../files/dxf/figures";
import { DXF_UNITS } from "../../files/dxf/layers";
import { NumberField } from "../fields/NumberField";
import type { DrawingAnswer } from "../files/fileJobs";
import { useFileJob, type FileJobState } from "../files/useFileJob";
import { usualThickness } from "../sketch/edits";
import { usePaneState } from "../state/context";
import { Choice, UNCHOSEN, type Option } from "../ui/Choice";

const UNIT_OPTIONS = DXF_UNITS.map(({ size, label }): Option<number> => [size, label]);
const READINGS: readonly Option<Reading | undefined>[] = [
  [undefined, "Detect"],
  ["outline", "Outlines"],
  ["centre", "Centre-lines"],
];

interface Drawing extends FileJobState<DrawingAnswer> {
  /** For a grid of fields. */
  readonly questions?: ReactElement;
  readonly answers?: DrawingAnswers;
}

/** Why a wall cannot be read, and which question would settle it. */
export const doubtOf = ({ reason, needs }: DrawnWall): string =>
  needs === "lines" ? `${reason} Say which under “The lines are”.` : `${reason}`;

/** Finds the walls of a DXF, and asks for what it leaves in doubt. */
export function useDrawing(file: File): Drawing {
  const description = usePaneState((state) => state.description);
  const units = UNIT_SYSTEMS[description.units];
  const [layer, setLayer] = useState<string>();
  const [unit, setUnit] = useState<number>();
  const [lines, setLines] = useState<Reading>();
  const [typed, setTyped] = useState(() => usualThickness(description));
  const isThick = !(
    attempt(() => checkRange("thickness", typed, LIST_KEYS.plate.fields.t, units)) instanceof ShearLagError
  );
  const thickness = isThick ? typed * units.length.size : undefined;
  const request = useMemo(
    () => ({ file, layer, unit, lines, thickness }),
    [file, layer, unit, lines, thickness],
  );
  const job = useFileJob("drawing", request, file.name);
  const { answer } = job;
  if (!answer) return job;

  const stated = DXF_UNITS.find(({ size }) => size === answer.statedUnit);
  const hasCentreLines = answer.walls.some(
    ({ reading, lines }) => reading === "centre" && lines.some(({ width }) => !width),
  );
  const questions = (
    <>
      <Choice
        wide
        label="Layer"
        value={layer ?? answer.layer}
        options={answer.layers.map(({ name, lines }) => [name, `${name} (${counted(lines, "line")})`])}
        onChange={setLayer}
      />
      <Choice
        label="Drawn in"
        value={unit ?? stated?.size}
        options={(unit ?? stated) ? UNIT_OPTIONS : [UNCHOSEN, ...UNIT_OPTIONS]}
        hint={stated ? `The file says ${stated.label.toLowerCase()}` : "The file gives no usable unit"}
        onChange={setUnit}
      />
      <Choice label="The lines are" value={lines} options={READINGS} onChange={setLines} />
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
    </>
  );
  const drawnIn = DXF_UNITS.find(({ size }) => size === unit)?.name;
  return { ...job, questions, answers: { layer: answer.layer, units: drawnIn, lines, thickness } };
}
