import { distance, type Point } from "../../geometry/point";
import { cachedBy } from "../../memo";
import type { Panel } from "./panel";
import type { Strip } from "./strips";

/** A panel and its centre. */
export interface PanelPlace {
  readonly panel: Panel;
  readonly point: Point;
  readonly elevation: number;
}

/** The concrete around one panel. */
interface Neighbourhood {
  readonly panel: Panel;
  readonly neighbours: readonly Panel[];
  readonly weights: readonly number[];
  readonly untied: number;
  readonly brittle: number;
}

const { max, min } = Math;

/** Strains are averaged over this many thicknesses each way. */
const REACH = 2;
/** Vecchio (2000): 1 / (1 + Cs·0.27·(ε₁/0.002 − 0.37)), with Cs = 0.55. */
const SLOPE = 0.55 * 0.27;
/** Reached at ε₁ = 0.02. Larger strains come from crushing itself, which the falling branch already counts. */
const LEAST_SHARE = 0.4;
/** ACI 318-19, table 23.4.3(a): a strut has 0.4 in place of 0.75 where no steel holds its cracks together. */
const UNTIED_STRENGTH = 0.4 / 0.75;
/** Σρ·cos⁴ across the cracks of that code's least grid, 0.25% each way, at 45°. */
const ENOUGH_STEEL = 0.00125;
/** A crack crosses several bars, so steel is averaged over at least the widest spacing that the code allows, in mm. */
const BAR_SPACING = 450;
const STEEPEST_STRUT = Math.PI / 3;

/** 0 where steel holds the diagonal cracks together and 1 where none crosses them. They follow a squat wall's diagonal. */
export function untiedShare(horizontalRatio: number, verticalRatio: number, heightOverDepth: number): number {
  const angle = min(STEEPEST_STRUT, Math.atan(heightOverDepth));
  const across = horizontalRatio * Math.sin(angle) ** 4 + verticalRatio * Math.cos(angle) ** 4;
  return max(0, 1 - across / ENOUGH_STEEL);
}

/** Strong concrete cracks through its aggregate, and so keeps less of its strength in a strut (ηcc of EN 1992-1-1:2023). */
const brittleShare = (fc: number): number => min(1, Math.cbrt(40 / fc));

/** The share of a strut's strength that is left at a strain across it. */
export function softeningOf(strainAcross: number, untied: number, brittle = 1): number {
  const excess = strainAcross / 0.002 - 0.37;
  if (excess <= 0) return 1;
  const cracked = brittle * (1 - untied * (1 - UNTIED_STRENGTH));
  return max(LEAST_SHARE, 1 / (1 + SLOPE * excess)) * (1 - min(1, excess) * (1 - cracked));
}

/** The panels around one, out of those of its plate, with weights that fall to nothing at `reach` and add up to 1. */
function around(
  place: PanelPlace,
  places: readonly PanelPlace[],
  reach: number,
): Pick<Neighbourhood, "neighbours" | "weights"> {
  const neighbours: Panel[] = [];
  const amounts: number[] = [];
  for (const other of places) {
    const rise = Math.abs(other.elevation - place.elevation);
    if (rise >= reach) continue;
    const closeness = 1 - (rise ** 2 + distance(other.point, place.point) ** 2) / reach ** 2;
    if (closeness <= 0) continue;
    neighbours.push(other.panel);
    amounts.push(closeness ** 2 * other.panel.volume);
  }
  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  return { neighbours, weights: amounts.map((amount) => amount / total) };
}

function untiedAt(place: PanelPlace, places: readonly PanelPlace[], heightOverDepth: number): number {
  const reach = max(BAR_SPACING, REACH * place.panel.strip.thickness);
  const { neighbours, weights } = around(place, places, reach);
  const meanOf = (value: (strip: Strip) => number): number =>
    neighbours.reduce((sum, { strip }, k) => sum + weights[k] * value(strip), 0);
  return untiedShare(
    meanOf(({ horizontalRatio }) => horizontalRatio),
    meanOf(({ steel, area }) => (steel[0].area + steel[1].area) / area),
    heightOverDepth,
  );
}

/**
 * Cracks that run beside a strut weaken it. The strain across the strut is averaged over the concrete around it,
 * so that one wide crack in a small element does not count for more. It is the whole strain that is averaged:
 * a mean of ε₁ would let flexural cracks weaken the compression zone next to them.
 * Cores are left alone, since the flange on both sides holds them together.
 */
export class CompressionSoftening {
  private readonly neighbourhoods: Neighbourhood[];

  constructor(places: readonly PanelPlace[], heightOverDepth: number) {
    const plain = places.filter(({ panel }) => !panel.strip.isCore);
    const placesIn = cachedBy((member: number) => plain.filter(({ panel }) => panel.strip.member === member));
    this.neighbourhoods = plain.map((place) => {
      const { panel } = place;
      const own = placesIn(panel.strip.member);
      return {
        panel,
        ...around(place, own, REACH * panel.strip.thickness),
        brittle: brittleShare(panel.concrete[0].law.fc),
        untied: untiedAt(place, own, heightOverDepth),
      };
    });
  }

  /** The panels whose cracks lack most of the steel that would hold them together. */
  get untiedPanels(): Panel[] {
    return this.neighbourhoods.filter(({ untied }) => untied > 0.5).map(({ panel }) => panel);
  }

  /** Sets every point's softening from the present strains. It then stays fixed for a step. */
  update(): void {
    for (const { panel, neighbours, weights, untied, brittle } of this.neighbourhoods) {
      let ex = 0;
      let ey = 0;
      let gamma = 0;
      for (let k = 0; k < neighbours.length; k++) {
        const neighbour = neighbours[k];
        ex += weights[k] * neighbour.ex;
        ey += weights[k] * neighbour.ey;
        gamma += weights[k] * neighbour.gamma;
      }
      for (const point of panel.concrete) {
        const cc = 0.5 * (1 + point.cos2);
        const ss = 1 - cc;
        const strainAcross = ex * cc + ey * ss + 0.5 * gamma * point.sin2;
        point.softening = softeningOf(strainAcross, untied, brittle);
      }
    }
  }
}
