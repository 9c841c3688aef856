import { dot, isParallel, scale } from "../../geometry/point";
import { perObject } from "../../memo";
import { DesignSection } from "../../strength/designSection";
import type { Materials } from "../../strength/materials";
import { Surface } from "../../strength/surface";
import type { Direction } from "../../wall/direction";
import { basisAt, type Context } from "../context";
import { senseToward } from "../reversal";
import { highest, type SectionLoad } from "../loads";
import { byStrength } from "../strengths";
import { extentOf } from "../webs";
import type { Term } from "../working";
import { dynamicFactor2019, dynamicFactor2025, overstrength2019, overstrength2025 } from "./clauses";
import { aci, is2025 } from "./source";

/** What 18.10.3 does to a special wall's shear in one direction. */
export interface Amplification {
  readonly axis: Direction;
  readonly slenderness: Term;
  readonly overstrength: Term;
  /** Ωv·ωv, within any cap. */
  readonly factor: Term;
  /** The greatest that it could be, if the wall's storeys are not known. */
  readonly greatest: number;
  /** The greatest Mn over Mu, for 21.2.4.1. */
  readonly nominalOverDemand: number;
  /** The greatest Mu over Vu, for the height of the hinge. */
  readonly shearSpan: number;
  readonly probable?: { readonly Mpr: Term; readonly load: SectionLoad };
}

/** A case with less than this share of the greatest moment is not the earthquake in that direction. */
const PRINCIPAL = 0.5;
const CAP = 3;
/** In mm. It bounds the number of storeys of a wall that does not give them. */
const LOWEST_STOREY = 2400;

const probableMaterials = perObject((materials: Materials): Materials => ({
  ...materials,
  steelFactor: 1.25,
}));

function principalLoads(context: Context, toward: Direction): SectionLoad[] {
  const { sense, greatest } = senseToward(context, toward);
  return context.critical.filter(
    ({ moment }) => greatest > 0 && sense * dot(moment, toward) >= PRINCIPAL * greatest,
  );
}

/** 18.10.6.2 is for a slender wall with one critical section, which openings do not leave. */
export const isByDisplacement = ({ wall, options }: Context, { slenderness }: Amplification): boolean =>
  slenderness.value >= 2 && wall.openings.length === 0 && options.boundary === "displacement";

function amplificationAlong(context: Context, axis: Direction): Amplification {
  const { wall, code, options, sheet } = context;
  const { given, derive } = sheet;
  const [back, front] = extentOf(wall, axis);
  const hwcs = given("hwcs", wall.height, "length", "height above the critical section, which is the base");
  const slenderness = derive(
    "hwcs/lw",
    "ratio",
  )`${hwcs} / ${given("lw", front - back, "length", "length of the whole wall in this direction")}`;
  const senses = [axis, scale(axis, -1)].flatMap((toward) => {
    const loads = principalLoads(context, toward);
    if (loads.length === 0) return [];
    const { surface, blend, materials } = new DesignSection(basisAt(context, 0), toward, true);
    const spanOf = ({ moment, shear }: SectionLoad): number =>
      Math.abs(dot(moment, toward) / dot(shear, toward));
    return {
      nominal: byStrength(loads, surface, toward, (Mn, M) => Mn / M),
      probable: byStrength(
        loads,
        new Surface(blend, probableMaterials(materials)),
        toward,
        (Mpr, M) => Mpr / M,
      ),
      span: spanOf(highest(loads, spanOf)),
    };
  });
  const worst = highest(senses, ({ probable }) => probable.strength / probable.moment)?.probable;
  const probable = worst && {
    load: worst.load,
    Mpr: given("Mpr", worst.strength, "moment", "at the base, with the bars at 1.25 fy and φ = 1"),
  };
  const constant = (symbol: string, value: number, reason: string): Term =>
    given(symbol, value, "ratio", reason);

  function overstrengthOf(): Term {
    if (options.overstrength) return constant("Ωv", options.overstrength, "from the options");
    if (is2025(code)) return overstrength2025(context, slenderness);
    if (slenderness.value <= 1.5) return constant("Ωv", 1, "for hwcs/lw up to 1.5");
    if (!probable) return constant("Ωv", CAP, "with no moment at the base to compare Mpr with");
    return overstrength2019(
      context,
      probable.Mpr,
      given("Mu", worst.moment, "moment", "in the case that makes Ωv greatest"),
    );
  }
  const overstrength = overstrengthOf();
  const isSlender = slenderness.value >= 2;
  const dynamic = !isSlender
    ? constant("ωv", 1, "for hwcs/lw below 2")
    : is2025(code)
      ? dynamicFactor2025(
          context,
          given("hn", wall.height, "length", "height of the seismic system, taken as the wall's"),
        )
      : dynamicFactor2019(context, constant("n", wall.storeys.length, "the wall's storeys"), hwcs);
  const factor = is2025(code)
    ? derive("Ωv·ωv", "ratio", aci(code, "18.10.3"))`${overstrength} * ${dynamic}`
    : derive("Ωv·ωv", "ratio", aci(code, "18.10.3.1", "B"))`min(${overstrength} * ${dynamic}, ${CAP})`;
  const mostStoreys = constant("n", wall.height / LOWEST_STOREY, "at most");
  const isUnsure = isSlender && !is2025(code) && wall.storeys.length === 0;
  return {
    axis,
    slenderness,
    overstrength,
    factor,
    greatest: isUnsure
      ? Math.min(CAP, overstrength.value * dynamicFactor2019(context, mostStoreys, hwcs).value)
      : factor.value,
    nominalOverDemand:
      senses.length === 0
        ? Infinity
        : Math.max(...senses.map(({ nominal }) => nominal.strength / nominal.moment)),
    shearSpan: Math.max(0, ...senses.map(({ span }) => span)),
    probable,
  };
}

/** Gives the amplification along an axis. It is found at the base, and holds over the whole height. */
export function amplifier(context: Context): (axis: Direction) => Amplification {
  const known: Amplification[] = [];
  return (axis) =>
    known.find((each) => isParallel(each.axis, axis)) ??
    known[known.push(amplificationAlong(context, axis)) - 1];
}
