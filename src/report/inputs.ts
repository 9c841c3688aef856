import type { WallCheck } from "../core/checks/checkWall";
import { highest, type SectionLoad } from "../core/checks/loads";
import { readOptions } from "../core/checks/options";
import { caseNameOf } from "../core/forces/readForces";
import { rounded } from "../core/text/numbers";
import type { Unit } from "../core/wall/units";
import { raterAt } from "./diagram";
import { ratioText } from "./findings";
import { optionFields } from "./optionFields";
import { column, type Table } from "./parts";

const MOST_LISTED = 30;
const WORST_LISTED = 8;

export function optionsTable({ code, options }: WallCheck): Table {
  return {
    columns: [column("Option", 40), column("Key", 25), column("Value", 35)],
    rows: optionFields(code.name)
      .filter(
        ({ isSeismic, valueIn }) =>
          options.isDuctile || !isSeismic || valueIn(options) !== valueIn(readOptions(code)),
      )
      .map((field) => [field.label, field.key, String(field.valueIn(options) ?? field.unset)]),
  };
}

const MEASURES: readonly ((load: SectionLoad) => number)[] = [
  ({ N }) => N,
  ({ moment }) => moment.x,
  ({ moment }) => moment.y,
  ({ shear }) => shear.x,
  ({ shear }) => shear.y,
];

/** Every load, or of many the worst in flexure and those with the extremes of each force. */
export function loadsTable(
  check: WallCheck,
  ratios?: ReadonlyMap<SectionLoad, number>,
): Table & { readonly note: string } {
  const { loads, wall } = check;
  const { force, moment, length } = wall.units;
  const isWhole = loads.length <= MOST_LISTED;
  const worst = [...(ratios ?? [])]
    .sort((a, b) => b[1] - a[1])
    .slice(0, WORST_LISTED)
    .map(([load]) => load);
  const extremes = MEASURES.flatMap((measure) =>
    [1, -1].map((sign) => highest(loads, (load) => sign * measure(load))),
  );
  const listed = isWhole ? loads : [...new Set([...worst, ...extremes])];
  const amount = (value: number, unit: Unit): string => rounded(Number((value / unit.size).toFixed(2)));
  const cases = new Set(loads.map(({ row }) => row.labels.case)).size;
  const note = [
    `Loads checked: ${loads.length}. Cases: ${cases}.`,
    !isWhole &&
      "Listed are some of the worst in flexure, and those with the least and the greatest of each force.",
    "N is positive in compression. Mx acts with Vx and compresses the +x side; My acts with Vy and compresses the +y side. The ratio is for flexure and axial force.",
  ];
  return {
    note: note.filter(Boolean).join(" "),
    columns: [
      column("Case", 23),
      column("Storey", 10),
      column(`Elevation (${length.label})`, 10, "number"),
      ...[`N (${force.label})`, `Mx (${moment.label})`, `My (${moment.label})`].map((title) =>
        column(title, 11, "number"),
      ),
      ...["Vx", "Vy"].map((name) => column(`${name} (${force.label})`, 8, "number")),
      column("Ratio", 8, "number"),
    ],
    rows: listed.map((load) => [
      `${caseNameOf(load.row)}${load.corner && ` (${load.corner})`}`,
      String(load.row.labels.story),
      amount(load.elevation, length),
      ...[force, moment, moment, force, force].map((unit, i) => amount(MEASURES[i](load), unit)),
      ratios ? ratioText(raterAt(check, load.elevation)(load)) : "",
    ]),
  };
}
