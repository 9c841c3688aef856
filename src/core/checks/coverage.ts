import type { ShearLagError } from "../errors";
import { mayHoldForces } from "../forces/columns";
import type { LocatedLoads } from "../forces/locateLoads";
import { SAME_LEVEL } from "../forces/storeys/spans";
import { listed, listOf, show } from "../text/words";
import { wallAt } from "../wall/levels/cut";
import { stagesOf } from "../wall/levels/stages";
import { withUnit } from "../wall/units";
import { storyAt, type Subject } from "./context";
import { lacking, leftOut, noted, type Finding } from "./finding";
import { highest, type SectionLoad } from "./loads";
import { shearAcross, torqueAcross } from "./shares";
import { websOf } from "./webs";

// What the checks do not cover: rows that could not be read, parts of the wall with no forces, and rules that are left out.

/**
 * Stresses over √f'c in MPa. Below them plain concrete carries the shear across a wall, on a depth of 0.7 of the
 * thickness, and the torque, with room to spare. Above them the verdict waits for the engineer.
 */
const HARMLESS = { shear: 0.05, torque: 0.25 };

export function tableFindings(
  subject: Subject,
  { table, gaps, placement }: LocatedLoads,
  faults: readonly ShearLagError[],
): Finding[] {
  const { wall, loads } = subject;
  const elevations = [...new Set(loads.map(({ elevation }) => elevation))];
  const isBare = ({ bottom, top }: { bottom: number; top: number }): boolean =>
    !elevations.some((elevation) => bottom <= elevation && elevation <= top - (top < wall.height ? 1e-4 : 0));
  const stages = stagesOf(wall)
    .filter(isBare)
    .map(({ bottom }) => withUnit(bottom, wall.units.length));
  const storeys = wall.storeys.filter(isBare).map(({ bottom }) => String(storyAt(subject, bottom)));
  const unread = table.layout.columns.filter(mayHoldForces).map(({ header }) => show(header));
  const { byRole, hasLocalAxes } = table.layout;
  const absent = hasLocalAxes ? (["V2", "V3", "M2", "M3"] as const).filter((role) => !byRole[role]) : [];
  const notes = [
    placement.note,
    absent.length > 0 && `${listOf(absent, "and")} are not given, and are taken as 0.`,
  ]
    .filter(Boolean)
    .join(" ");
  const count = faults.length === 1 ? "1 row was" : `${faults.length} rows were`;
  const missing = [
    ...gaps,
    ...(stages.length > 0
      ? [`The table has no rows for the section that starts at ${listOf(stages, "and at")}.`]
      : []),
    ...(!isBare(stagesOf(wall)[0]) && isBare({ bottom: 0, top: SAME_LEVEL })
      ? ["The table has no rows at the base, where the forces are greatest."]
      : []),
  ];
  return [
    ...(faults.length > 0
      ? [lacking("Rows with errors", undefined, `${count} not checked. ${faults[0].message}`)]
      : []),
    ...(placement.doubt ? [lacking("Forces of another pier", undefined, placement.doubt)] : []),
    ...(unread.length > 0
      ? [
          lacking(
            "Columns not read",
            undefined,
            `${listOf(unread, "and")} may hold forces. Rename or remove them.`,
          ),
        ]
      : []),
    ...(missing.length > 0 ? [lacking("Sections with no forces", undefined, missing.join(" "))] : []),
    ...(missing.length === 0 && storeys.length > 0
      ? [
          leftOut(
            "Storeys with no forces",
            `The table has no rows for ${storeys.length > 1 ? "the storeys" : "storey"} ${listed(storeys)}.`,
          ),
        ]
      : []),
    ...(notes ? [noted("Forces", notes)] : []),
  ];
}

/** Forces that no web takes in its own plane. */
function outOfPlane({ wall, loads }: Subject): Finding[] {
  const screen = (
    check: string,
    limit: number,
    stressOf: (load: SectionLoad) => number,
    advice: string,
  ): Finding[] => {
    const measure = (load: SectionLoad): number =>
      stressOf(load) / Math.sqrt(wallAt(wall, load.elevation).concrete.fc as number);
    const load = highest(loads, measure);
    if (measure(load) < 1e-6) return [];
    const stress = withUnit(stressOf(load), wall.units.stress, 2);
    return measure(load) > limit
      ? [
          {
            ...lacking(
              check,
              undefined,
              `It causes a stress of ${stress}, which is too much to pass over. ${advice}`,
            ),
            load,
          },
        ]
      : [leftOut(check, `It is small: it causes a stress of ${stress}.`)];
  };
  const torqueStress = (load: SectionLoad): number => {
    const cut = wallAt(wall, load.elevation);
    const torque = torqueAcross(cut, load);
    return (
      torque &&
      (3 * torque) / websOf(cut).reduce((sum, { length, thickness }) => sum + length * thickness ** 2, 0)
    );
  };
  const shearStress = (load: SectionLoad): number => {
    const cut = wallAt(wall, load.elevation);
    return shearAcross(cut, load) / cut.section.area;
  };
  return [
    ...screen(
      "Shear across the wall",
      HARMLESS.shear,
      shearStress,
      "Check the wall as a slab, or check axis2.",
    ),
    ...screen("Torque", HARMLESS.torque, torqueStress, "Check the plates in torsion."),
  ];
}

export const leftOutFindings = (subject: Subject): Finding[] => [
  ...outOfPlane(subject),
  ...(subject.wall.openings.length > 0
    ? [
        leftOut(
          "Piers beside openings",
          "Flexure is checked on the whole cut, as if fully coupled. Check each pier under its own forces too.",
        ),
      ]
    : []),
  leftOut(
    "Slenderness",
    "Second-order effects, least eccentricity and buckling are not checked. Include them in the forces.",
  ),
  leftOut(
    "Anchorage and service",
    "Laps, anchorage, crack widths, drift limits, fire and the foundation are not checked.",
  ),
];
