import { readDescription } from "../../../core/wall/readDescription";
import { a1, areaAt } from "../area";
import { call, orBlank } from "../layout/formulas";
import { boundsOf, cell, cells } from "../layout/layout";
import { lintelTable } from "../layout/lintels";
import { INPUT, KEYWORD, LENGTH, RIGHT, tableFormats, TITLE } from "../layout/styles";
import { labelledValues, namedWall } from "../layout/wallBlock";
import { type Example, remarks } from "./example";

const STOREYS = 12;
const STOREY_HEIGHT = 3200;

const plates = (t: number): string =>
  [
    `0 3050 4700 3050 ${t} back`,
    `0 150 0 3050 ${t} left`,
    `4700 150 4700 3050 ${t} right`,
    `0 150 4700 150 ${t} front`,
    `2350 150 2350 3050 ${t} divider`,
  ]
    .map((plate) => `plate=${plate}`)
    .join("; ");

/** A 5.0 × 3.2 m box with a dividing wall and a door in each storey, thinner above storey 6. */
const LIFT_CORE =
  `storeys=${STOREYS}*${STOREY_HEIGHT}; load=triangular; fc=30; fy=500; vertical=16@200; boundary=500; ends=8T25; ` +
  `${plates(300)}; opening=625 150 1725 150 2200; above=${6 * STOREY_HEIGHT}; ${plates(200)}`;

const FLOORS = Array.from({ length: STOREYS }, (_, i) => [i * STOREY_HEIGHT]);
const WIDTH = { width: 95, style: LENGTH };

export const liftCore: Example = {
  title: "Lift core",
  label: "A 12-storey core with doors",
  build(at) {
    const { blocks } = namedWall(at("G2"), "", readDescription(LIFT_CORE));
    const wall = a1(boundsOf(blocks), "$");
    const [N, V] = [orBlank("$C$2"), orBlank("$C$3")];
    const widths = (method: string, flange: string): ReturnType<typeof call> =>
      call("EFFWIDTH", wall, N, V, `"${method}"`, '"y"', `"${flange}"`, "$B$8:$B$19");
    return [
      cell(at("G1"), "A lift core of 12 storeys", TITLE),
      ...blocks,
      { area: areaAt(at("I2"), 1, 5), width: 56 },
      { area: areaAt(at("F2")), width: 20 },
      cell(at("B1"), "Loads", TITLE),
      ...labelledValues(at("B2"), [
        ["N", 9000, "kN, compression positive"],
        ["V", 1200, "kN at the base"],
        ["Direction, for the lintels", "x", "along the wall with the doors"],
      ]),
      { area: areaAt(at("C4")), style: KEYWORD },
      cell(at("B6"), "Effective widths just above each floor, with V along y", TITLE),
      ...tableFormats(
        at("B7"),
        [{ width: 110, style: { ...INPUT, ...RIGHT } }, WIDTH, WIDTH, { ...WIDTH, width: 150 }],
        STOREYS,
      ),
      cells(at("B7"), [["Elevation (mm)", "Back (mm)", "Front (mm)", "Front, ACI 318 (mm)"]]),
      cells(at("B8"), FLOORS),
      cells(at("C8"), [[widths("elastic", "back"), widths("elastic", "front"), widths("ACI318", "front")]]),
      cell(at("B21"), "Beams over the doors", TITLE),
      ...lintelTable(at("B22"), wall, { V, direction: "$C$4" }, STOREYS),
      remarks(at(`G${boundsOf(blocks).rows + 3}`), [
        "To see it drawn, select a cell of the wall and press",
        "Load from selection, under Section in the pane.",
      ]),
    ];
  },
};
