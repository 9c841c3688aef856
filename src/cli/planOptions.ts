import { type Command, InvalidArgumentError, Option } from "commander";
import { READINGS } from "../files/dxf/figures";
import { DXF_UNITS } from "../files/dxf/layers";
import { GROUPINGS } from "../files/wallsIn";

function millimetres(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number of mm, such as 250.");
}

/** The `DrawingAnswers`, for a DXF. */
const addDrawingOptions = (command: Command): Command =>
  command
    .option("--layer <name>", "the drawing's layer that holds the walls")
    .addOption(
      new Option("--units <unit>", "what the drawing is drawn in").choices(DXF_UNITS.map(({ name }) => name)),
    )
    .addOption(
      new Option("--lines <kind>", "whether the drawing shows outlines or centre-lines").choices(READINGS),
    )
    .option("--thickness <mm>", "the thickness of centre-lines that have no width", millimetres);

const withGroup = (labels: string, groups: readonly string[][] = []): string[][] => [
  ...groups,
  labels.split(",").flatMap((label) => label.trim() || []),
];

/** The options of every command that reads walls from a model or a drawing. */
export const addPlanOptions = (command: Command): Command =>
  addDrawingOptions(
    command
      .addOption(
        new Option("--by <rule>", "join legs that touch, or give a wall for each pier label")
          .choices(GROUPINGS)
          .default("group"),
      )
      .option(
        "--group <labels>",
        "make one wall of these labels, separated by commas; may be repeated",
        withGroup,
      ),
  );
