import { along } from "../../geometry/point";
import type { Flange } from "../../wall/types";
import { hasCrushed } from "./damage";
import { junctionOf, partsOf, type Part } from "./flangeParts";
import { interpolate } from "../../algebra/interpolate";
import type { Model, Row } from "../mesh/model";
import type { Panel } from "../mesh/panel";
import { SteelFibre } from "../materials/steel";
import type { FlangeState } from "../types";

/**
 * The height over which strains are averaged: the plastic region, which diagonal cracks spread over about one
 * depth at a junction. A shorter gauge sees all the yielding at a flange's tip and only part of that at its corner.
 */
export function gaugeLength({ depth, wall }: Model): number {
  return Math.min(depth, wall.height / 2);
}

/** A junction that has crushed somewhere counts as crushing once its mean strain is this many times f'c/Ec. */
const CRUSHING_MEAN = 0.8;
/** Once struts bring more than this share of a junction's compression, its stress does not settle as the mesh is refined. */
const MOST_FROM_STRUTS = 0.25;

const mean = (a: number, b: number): number => (a + b) / 2;
const concreteStress = ({ concrete }: Panel): number => mean(concrete[0].sy, concrete[1].sy);
/** The part of a core's compression that the web's struts bring. */
const strutPressure = ({ concrete, strip }: Panel): number =>
  strip.isCore ? mean(concrete[0].strutPressure, concrete[1].strutPressure) : 0;
const pressure = ({ concrete }: Panel): number =>
  -mean(Math.min(0, concrete[0].sy), Math.min(0, concrete[1].sy));

const forceOnSide = ({ strip, concrete, vertical }: Panel, side: number): number =>
  (concrete[side].sy * strip.area) / 2 + vertical[side].stress * strip.steel[side].area;
const verticalForce = (panel: Panel): number => forceOnSide(panel, 0) + forceOnSide(panel, 1);

/** A copy of a flange's base, all of it strained as one junction is. */
class UniformFlange {
  /** The strips that stand for the junction. */
  readonly block: number[];
  private readonly area: number;
  private greatestPressure = 0;
  private readonly steel: { area: number; bonded: number; bar: SteelFibre }[];

  constructor(
    readonly position: number,
    base: Row,
    parts: readonly Part[],
  ) {
    const gaps = parts.map((part) => Math.abs(part.position - position));
    this.block = parts.filter((_, k) => gaps[k] <= Math.min(...gaps) + 1e-3).map((part) => part.strip);
    const held = parts.flatMap(({ strip, share }) => {
      const panel = base.panels[strip];
      return panel ? [{ panel, share }] : [];
    });
    this.area = held.reduce((sum, { panel, share }) => sum + share * panel.strip.area, 0);
    this.steel = held.flatMap(({ panel, share }) =>
      panel.strip.steel.map(({ area, grade }, side) => ({
        area: share * area,
        bonded: panel.bondedShare(side),
        bar: new SteelFibre(grade),
      })),
    );
  }

  /**
   * Takes it one step further, and gives its force. How soon a junction sheds its load depends on the mesh,
   * so while `keepsPeak` the concrete counts with the greatest compression that it has had.
   */
  advanceTo(strain: number, stressInConcrete: number, keepsPeak: boolean): number {
    this.greatestPressure = Math.max(-stressInConcrete, keepsPeak ? this.greatestPressure : -Infinity);
    let force = -this.area * this.greatestPressure;
    for (const { area, bonded, bar } of this.steel) {
      bar.strainTo(strain > 0 ? bonded * strain : strain);
      bar.commit();
      force += area * bar.stress;
    }
    return force;
  }
}

/** Reads one flange of a model, once at every step. */
export class FlangeGauge {
  readonly positions: number[];
  private readonly nodes: number[];
  private readonly nodePositions: number[];
  /** For each node, the levels at which it touches concrete. */
  private readonly solidLevels: number[][];
  /** For each node, the halves of strips whose stress is taken as its own. */
  private readonly halves: (readonly [strip: number, side: number])[][];
  private readonly parts: Part[];
  private readonly junctions: UniformFlange[];
  private forceAtRest?: number;

  constructor(
    private readonly model: Model,
    private readonly flange: Flange,
  ) {
    const { plan, rows, levels } = model;
    const { strips } = plan;
    const positionOf = (node: number): number => along(plan.nodes[node], flange.origin, flange.axis);
    this.parts = partsOf(model, flange);
    const atBase = this.parts.filter(({ strip }) => rows[0].panels[strip]);
    const nodes = (atBase.length > 0 ? atBase : this.parts).flatMap(({ strip }) =>
      strips[strip].isCore ? junctionOf(strips[strip]) : strips[strip].nodes,
    );
    this.nodes = [...new Set(nodes)].sort((a, b) => positionOf(a) - positionOf(b));
    this.nodePositions = this.nodes.map(positionOf);
    this.halves = this.nodes.map((node) => this.halvesAt(node));
    this.solidLevels = this.halves.map((halves) =>
      [...levels.keys()].filter(
        (level) =>
          level === 0 ||
          halves.some(([strip]) => rows[level - 1].panels[strip] ?? rows[level]?.panels[strip]),
      ),
    );
    const inside = this.nodePositions.filter((position) => position > 1e-3 && position < flange.width - 1e-3);
    this.positions = [0, ...inside, flange.width];
    this.junctions = flange.junctions.map(
      ({ from, to }) => new UniformFlange(mean(from, to), rows[0], this.parts),
    );
  }

  /** `hinge` runs from 0 in an unstrained wall to 1 once it has yielded. `isOutward` says that the drift has grown. */
  read(displacements: Float64Array, hinge: number, isOutward: boolean): FlangeState {
    const gauge = gaugeLength(this.model);
    const stresses = this.halves.map((halves) => this.stressOf(halves, gauge));
    return {
      strain: this.risesAt(displacements, gauge).map((rise) => rise / gauge),
      stress: this.positions.map((position) => interpolate(this.nodePositions, position, (k) => stresses[k])),
      displacement: this.risesAt(displacements, this.model.wall.height / 2),
      ...this.forces(displacements, hinge, isOutward),
    };
  }

  /**
   * These are read at the base, where the steel is most stressed. A flange that the drift compresses is the exception:
   * as the hinge forms, its base becomes a point of contact that depends on the mesh, so the reading spreads to the gauge.
   */
  private forces(
    displacements: Float64Array,
    hinge: number,
    isOutward: boolean,
  ): Omit<FlangeState, "strain" | "stress" | "displacement"> {
    const { levels, rows, panels } = this.model;
    const forceOver = (height: number, forceOf: (panel: Panel) => number): number =>
      this.parts.reduce((sum, { strip, share }) => sum + share * this.meanOver(height, strip, forceOf), 0);
    const atBase = forceOver(levels[1], verticalForce);
    this.forceAtRest ??= atBase;
    const isPressed = atBase < Math.min(0, this.forceAtRest);
    const height = levels[1] + (isPressed ? hinge * (gaugeLength(this.model) - levels[1]) : 0);
    const meanIn = (block: readonly number[], value: (panel: Panel) => number): number =>
      block.reduce((sum, strip) => sum + this.meanOver(height, strip, value), 0) / block.length;
    // Struts that land on a junction belong to the web.
    const fromStruts = isPressed ? strutPressure : () => 0;
    const force = forceOver(height, (panel) => verticalForce(panel) + fromStruts(panel) * panel.strip.area);
    const rises = this.risesAt(displacements, height);
    const strains = this.junctions.map(
      ({ position }) => interpolate(this.positions, position, (k) => rises[k]) / height,
    );
    const uniformForces = this.junctions.map((uniform, k) => {
      const stress = meanIn(uniform.block, (panel) => concreteStress(panel) + fromStruts(panel));
      return uniform.advanceTo(
        strains[k],
        force > 0 ? Math.max(0, stress) : stress,
        isPressed && isOutward && hinge === 1,
      );
    });
    const first = rows[0].panels[this.parts[0].strip] ?? panels[0];
    const overYield = (strain: number): number =>
      (strain > 0 ? first.bondedShare(0) * strain : strain) / first.vertical[0].yieldStrain;
    const isCrushing =
      isPressed &&
      this.junctions.some(
        ({ block }, k) =>
          strains[k] < (-CRUSHING_MEAN * first.concrete[0].law.fc) / first.concrete[0].law.Ec &&
          meanIn(block, (panel) => Number(hasCrushed(panel))) > 0,
      );
    const isUnderStruts =
      isPressed &&
      this.junctions.some(
        ({ block }) => meanIn(block, strutPressure) > MOST_FROM_STRUTS * meanIn(block, pressure),
      );
    return { force, uniformForces, junctionYield: strains.map(overYield), isCrushing, isUnderStruts };
  }

  /** At a junction, its core; elsewhere, the half strips on both sides of the node. */
  private halvesAt(node: number): [strip: number, side: number][] {
    const { strips } = this.model.plan;
    const touching = this.parts
      .map((part) => part.strip)
      .filter((strip) => strips[strip].nodes.includes(node));
    const cores = touching.filter((strip) => strips[strip].isCore && junctionOf(strips[strip]) === node);
    const plain = touching.filter((strip) => !strips[strip].isCore);
    return cores.length > 0
      ? cores.flatMap((strip) => [0, 1].map((side): [number, number] => [strip, side]))
      : plain.map((strip) => [strip, strips[strip].nodes.indexOf(node)]);
  }

  private stressOf(halves: FlangeGauge["halves"][number], gauge: number): number {
    let [force, area] = [0, 0];
    for (const [strip, side] of halves) {
      force += this.meanOver(gauge, strip, (panel) => forceOnSide(panel, side));
      area += this.meanOver(gauge, strip, (panel) => panel.strip.area / 2);
    }
    return area > 0 ? force / area : 0;
  }

  private risesAt(displacements: Float64Array, elevation: number): number[] {
    const { freedoms, levels } = this.model;
    const rises = this.nodes.map((node, k) => {
      const solid = this.solidLevels[k];
      return interpolate(
        solid.map((level) => levels[level]),
        elevation,
        (index) => freedoms.verticalAt(displacements, node, solid[index]),
      );
    });
    return this.positions.map((position) => interpolate(this.nodePositions, position, (k) => rises[k]));
  }

  /** A value in one strip, averaged from the base up to `height`. It is 0 in an opening. */
  private meanOver(height: number, strip: number, value: (panel: Panel) => number): number {
    let sum = 0;
    for (const { bottom, top, panels } of this.model.rows) {
      if (bottom >= height) break;
      const panel = panels[strip];
      if (panel) sum += value(panel) * (Math.min(height, top) - bottom);
    }
    return sum / height;
  }
}
