import { METHODS } from "../../../core/width/methods";
import { a1, areaAt, type Position, shift } from "../area";
import { comparisonTable } from "../layout/comparison";
import { call, orBlank } from "../layout/formulas";
import { type Block, cell, cells } from "../layout/layout";
import { INPUT, LENGTH, RIGHT, tableFormats, TITLE } from "../layout/styles";
import { labelledValues } from "../layout/wallBlock";
import { type Example, remarks } from "./example";

const WALL = "$B$2:$C$9";
const CASES = [WALL, orBlank("C13:C19"), orBlank("D13:D19")];
const FORCE = { width: 100, style: { ...INPUT, ...RIGHT } };
const WIDTH = { width: 130, style: LENGTH };

/** The I-wall of Khaloo, Abdoos and Tabiee (2021), and its loads in kN. */
export const PUBLISHED_WALL = [
  ["units", "m", "m, kN and MPa"],
  ["shape", "I", "rect, T, L, I, C, Z, U or box"],
  ["height", 6, "base to top"],
  ["depth", 2.5, "overall, along the web"],
  ["tw", 0.3, "web thickness"],
  ["bf", 2.3, "flange width"],
  ["tf", 0.2, "flange thickness"],
  ["nu", 0.15, "Poisson's ratio"],
];
export const PUBLISHED_LOADS = { N: 2451.66, V: 588.4 };
const { N, V } = PUBLISHED_LOADS;

const description = (at: Position): Block[] => [
  cell(at, "The published I-wall", TITLE),
  ...labelledValues(shift(at, 1), PUBLISHED_WALL),
];

export const publishedWall: Example = {
  title: "Effective width",
  label: "The published I-wall",
  build: (at) => [
    ...description(at("B1")),
    remarks(at("F2"), [
      "Change any yellow cell and the results follow.",
      "Type =WALL. in an empty cell to list the functions.",
      "Select a cell that shows an error to read its cause.",
      "N is positive in compression.",
      "Positive V compresses the top flange.",
    ]),

    cell(at("B11"), "Effective width of the top flange at the base", TITLE),
    ...tableFormats(at("B12"), [{ width: 150, style: INPUT }, FORCE, FORCE, WIDTH, WIDTH, WIDTH, WIDTH], 7),
    cells(at("B12"), [
      ["Load case", "N (kN)", "V (kN)", "Elastic (m)", "Closed form (m)", "ACI 318 (m)", "Shear-lag factor"],
    ]),
    cells(at("B13"), [
      ["Published loads", N, V],
      ["Twice the shear", N, 2 * V],
      ["Shear reversed", N, -2 * V],
      ["No axial load", 0, V],
      ["No shear", N, 0],
    ]),
    cells(at("E13"), [
      [
        call("EFFWIDTH", ...CASES),
        call("EFFWIDTH", ...CASES, '"closed-form"'),
        call("EFFWIDTH", ...CASES, '"ACI318"'),
        call("SHEARLAG_FACTOR", ...CASES),
      ],
    ]),
  ],
};

export const designCodes: Example = {
  title: "Design codes",
  label: "The design codes on the published wall",
  build(at) {
    const loads = shift(at("B2"), METHODS.length + 4);
    const title = shift(loads, 3);
    const wall = a1(areaAt(shift(title, 1), PUBLISHED_WALL.length, 2), "$");
    const [axial, shear] = [0, 1].map((row) => orBlank(a1(shift(loads, row, 1))));
    return [
      cell(at("B1"), "The design codes, for the wall and the loads below", TITLE),
      ...comparisonTable(at("B2"), wall, { N: axial, V: shear }, false),
      cell(shift(loads, -1), "The published loads", TITLE),
      ...labelledValues(loads, [
        ["N", N, "kN, compression positive"],
        ["V", V, "kN"],
      ]),
      ...description(title),
    ];
  },
};
