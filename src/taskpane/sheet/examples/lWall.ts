import { call } from "../layout/formulas";
import { type Block, cell, cells } from "../layout/layout";
import { areaAt } from "../area";
import { INPUT, KEYWORD, RIGHT, tableFormats, TITLE } from "../layout/styles";
import { labelledValues } from "../layout/wallBlock";
import { type Example, remarks } from "./example";

const WALL = "$B$2:$C$16";
const POSITIONS = [0, 0.2, 0.4, 0.6, 0.8, 1].map((position) => [position]);
const DRIFTS = [0.0025, 0.005, 0.01];
const RATIO = { width: 80, style: { ...RIGHT, format: "0.00" } };

/** A wall within the range of the fitted expressions. */
export const lWall: Example = {
  title: "L-wall",
  label: "Strain along the leg of an L-wall",
  build(at) {
    const profile = (name: string, title: string, row: number): Block[] => {
      const [first, last] = [row + 2, row + 1 + POSITIONS.length];
      const [positions, drifts] = [`$F$${first}:$F$${last}`, `$G$${row + 1}:$I$${row + 1}`];
      return [
        cell(at(`F${row}`), title, TITLE),
        ...tableFormats(
          at(`F${row + 1}`),
          [{ width: 130, style: { ...INPUT, ...RIGHT } }, RATIO, RATIO, RATIO],
          POSITIONS.length,
        ),
        cell(at(`F${row + 1}`), "Position / drift"),
        cells(at(`G${row + 1}`), [DRIFTS], { ...INPUT, format: "0.00%" }),
        cells(at(`F${first}`), POSITIONS),
        cell(at(`G${first}`), call(name, WALL, positions, "$C$19", drifts, "$C$20")),
      ];
    };
    return [
      cell(at("B1"), "A cracked L-wall", TITLE),
      ...labelledValues(at("B2"), [
        ["units", "mm", "mm, kN and MPa"],
        ["shape", "L"],
        ["height", 5000, "base to top"],
        ["depth", 2000, "the leg along y"],
        ["tw", 250, "its thickness"],
        ["bf", 1500, "the leg along x"],
        ["tf", 250, "its thickness"],
        ["fc", 30, "concrete strength"],
        ["fy", 400, "yield stress"],
        ["fu", 600, "ultimate stress"],
        ["rhov", 0.0084, "vertical steel ratio"],
        ["rhoh", 0.0041, "horizontal steel ratio"],
        ["boundary", 400, "length of each confined zone"],
        ["rhob", 0.0168, "its vertical steel ratio"],
        ["rhos", 0.028, "its hoop ratio"],
      ]),
      { area: areaAt(at("D2")), width: 220 },
      { area: areaAt(at("E2")), width: 16 },
      cell(at("B18"), "Loading", TITLE),
      ...labelledValues(at("B19"), [
        ["ALR", 0.1, "N / (f'c·Ag)"],
        ["direction", "y", "y compresses the leg, -y pulls it"],
      ]),
      { area: areaAt(at("C20")), style: KEYWORD },
      ...profile("LWALL_STRAIN", "Strain over the leg's peak strain", 1),
      ...profile("LWALL_DISP", "Vertical displacement over the leg's peak", 10),
      remarks(at("F19"), [
        "Position is 0 at the corner and 1 at the tip.",
        "These are fitted expressions, so they answer at once.",
        "WALL.FLANGE_STRAIN runs the analysis itself.",
      ]),
    ];
  },
};
