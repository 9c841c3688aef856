import { inertiaAlong } from "../elastic/planeSections";
import { lagStress, planeStress, regionProbe, stressField } from "../elastic/stressField";
import { areaProperties } from "../geometry/moments";
import { advance, along, dot, leftOf, scale, type Point } from "../geometry/point";
import { clipAll } from "../geometry/polygon";
import { cachedBy, perObject } from "../memo";
import { withLoad } from "../strength/widthsAtStrength";
import type { CarriedFlange } from "../wall/carriedFlanges";
import { uncut, type Side } from "../wall/levels/cut";
import { stagesOf } from "../wall/levels/stages";
import { stripsOf } from "../wall/strips";
import type { Wall } from "../wall/types";
import { ELASTIC } from "../width/methods";
import type { Context, Group } from "./context";
import { lacking, rated, type Finding } from "./finding";
import { elasticAlong, flangesOf } from "./flanges";
import { highest, type SectionLoad } from "./loads";
import { plateName } from "./webs";
import { horizontalOf, NO_HORIZONTAL, type Spread } from "./webSteel";
import type { Source, Term } from "./working";

const CHECK = "Web to flange";
/** A stage with fewer storeys than two is read over this many equal lengths. */
const STEPS = 4;

/** How a code rates the vertical plane between a web and its flange. */
export interface FlangeShearRules {
  readonly source: Source;
  /** The factor on a load's shear along `axis`. */
  factorOn(load: SectionLoad, axis: Point): number;
  strengthOf(cut: Wall, steel: Spread & { fy: number }): Term;
}

/** The vertical force in one strip of a flange, for each N of shear at the top. */
function forceIn(
  wall: Wall,
  { members, axis, origin }: CarriedFlange,
  index: number,
  elevation: number,
  side: Side,
): number {
  const field = stressField(
    ELASTIC.analysis,
    withLoad(wall)("tip"),
    { N: 0, V: 1, direction: leftOf(axis), elevation, side },
    "floors",
  );
  const flange = flangesOf(field.cut).find((each) => each.members === members) as CarriedFlange;
  const { root, sign, length, neighbour } = stripsOf(flange)[index];
  const bounds = [
    { origin: advance(origin, axis, root), normal: scale(axis, -sign) },
    {
      origin: advance(origin, axis, root + sign * (neighbour ? length : 2 * flange.width)),
      normal: scale(axis, sign),
    },
  ];
  const outlines = flange.concrete
    .map((outline) => clipAll(outline, bounds, 1e-3))
    .filter((outline) => outline.length > 0);
  if (outlines.length === 0) return 0;
  const probe = regionProbe(field.cut, field.modes, outlines);
  return areaProperties(outlines).area * (planeStress(field, probe) + lagStress(field, probe));
}

/** The greatest shear flow into a flange for each N of shear, from the change of a strip's force over a storey. */
const flowByField = perObject((wall: Wall) =>
  cachedBy((stage: Wall) =>
    perObject((members: readonly number[]): number => {
      const flange = flangesOf(stage).find((each) => each.members === members) as CarriedFlange;
      const [{ bottom, top }] = stagesOf(wall).filter((each) => each.wall === stage);
      const storeys = wall.storeys.filter((storey) => storey.bottom >= bottom && storey.top <= top);
      const at = (step: number): number => bottom + ((top - bottom) * step) / STEPS;
      const spans =
        storeys.length > 1
          ? storeys
          : Array.from({ length: STEPS }, (_, i) => ({ bottom: at(i), top: at(i + 1) }));
      const flows = spans.flatMap((span) =>
        stripsOf(flange).map(
          (_, i) =>
            Math.abs(
              forceIn(wall, flange, i, span.bottom, "above") - forceIn(wall, flange, i, span.top, "below"),
            ) /
            (span.top - span.bottom),
        ),
      );
      return Math.max(...flows);
    }),
  ),
);

/** The same by plane sections on the effective section, Q / I, in whichever sense of bending gives more. */
function flowByPlanes(context: Context, flange: CarriedFlange, elevation: number): number {
  const flows = [1, -1].map((sense) => {
    const toward = scale(leftOf(flange.axis), sense);
    const section = elasticAlong(context, toward, elevation);
    const overhang = Math.max(...context.widths.lengthsOf(context.wall, flange, toward, elevation));
    return (
      (overhang * flange.thickness * Math.abs(along(flange.centroid, section.centroid, toward))) /
      inertiaAlong(section, toward)
    );
  });
  return Math.max(...flows);
}

function checkFlange(
  context: Context,
  rules: FlangeShearRules,
  { cut, elevation, loads }: Group,
  flange: CarriedFlange,
): Finding[] {
  const { given, derive } = context.sheet;
  const normal = leftOf(flange.axis);
  const shearOf = (load: SectionLoad): number =>
    rules.factorOn(load, normal) * Math.abs(dot(load.shear, normal));
  const load = highest(loads, shearOf);
  const thickness = Math.min(
    ...flange.parts.flatMap(({ members }) =>
      members.map((index) => uncut(cut).section.members[index].thickness),
    ),
  );
  const steel = horizontalOf({ cut, thickness });
  return context.widths.flows.flatMap((by) => {
    if (shearOf(load) === 0) return [];
    if (!steel) return lacking(CHECK, rules.source, NO_HORIZONTAL);
    const flow =
      by === "plane"
        ? flowByPlanes(context, flange, elevation)
        : flowByField(context.wall)(uncut(cut))(flange.members);
    if (flow === 0) return [];
    const V = given("V", shearOf(load), "force", "design shear on the wall, across the flange");
    const lever =
      by === "plane"
        ? given("I/Q", 1 / flow, "length", "of the effective section and its longest overhang")
        : given(
            "V/q",
            1 / flow,
            "length",
            "shear over the flow into the overhang, from the elastic stress field",
          );
    const stress = derive(
      "v",
      "stress",
    )`${V} / (${lever} * ${given("tf", thickness, "length", "thickness of the flange")})`;
    const notes = [
      `In ${plateName(flange)}, by ${by === "plane" ? "plane sections" : "the elastic stress field"}.`,
      "The horizontal bars must be anchored across the junction.",
    ];
    return rated(CHECK, stress, rules.strengthOf(cut, steel), rules.source, { load, notes });
  });
}

export const checkFlangeShear = (context: Context, rules: FlangeShearRules): Finding[] =>
  context.groups.flatMap((group) =>
    flangesOf(group.cut).flatMap((flange) => checkFlange(context, rules, group, flange)),
  );
