import { leastLimit } from "../nonlinear/capacity/limits";
import type { Side } from "./legs";
import type { Measures } from "./measures";

/** The force of the stress block over f'c × width × neutral axis depth. */
const BLOCK = 0.85 * 0.8;

/**
 * The solver's limits on drift, for a section whose steel has all yielded. It needs no analysis, and the fit corrects it.
 * Lengths are over the web's, and forces over f'c × the web's area.
 */
export function roughCapacity(wall: Measures, side: Side, axialRatio: number): number {
  const { fc, fy, heightOverWeb: height } = wall;
  const thickness = 1 / wall.webSlenderness;
  const flangeThickness = thickness * wall.thicknessRatio;
  const flangeArea = wall.legRatio * wall.thicknessRatio;
  const overhang = flangeArea - flangeThickness;
  const [webSteel, flangeSteel] = [wall.webSteel, wall.flangeSteel * overhang].map(
    (area) => (area * fy) / fc,
  );
  const load = axialRatio * (1 + overhang);
  const isPulled = side === "tension";
  const inWeb =
    (load + webSteel + (isPulled ? flangeSteel : -flangeSteel - 0.85 * overhang)) / (BLOCK + 2 * webSteel);
  const inFlange = ((load + webSteel) * thickness) / (BLOCK * wall.legRatio);
  const zoneDepth = Math.min(
    1,
    isPulled ? inWeb : Math.max(inWeb, Math.min(inFlange, flangeThickness / 0.8)),
  );
  const zoneWidth = thickness * (isPulled ? 1 : 1 + overhang / Math.max(flangeThickness, 0.8 * zoneDepth));
  const centroid = (0.5 + (isPulled ? overhang : 0)) / (1 + overhang);
  const moment =
    (webSteel * (1 - zoneDepth)) / 2 +
    load * Math.max(0.1, centroid - (0.4 * zoneDepth * thickness) / zoneWidth) +
    (isPulled ? flangeSteel * (1 - 0.4 * zoneDepth) : 0);
  const force = fc * thickness;
  return leastLimit([
    {
      depth: 1,
      area: thickness * (1 + overhang),
      fc,
      axialLoad: load * force,
      shear: (moment / height) * force,
      shearSlope: 0,
      shearSpan: height,
      clearHeight: height,
      webArea: thickness,
      webSteelForce: thickness * wall.rhoh * wall.fyh,
      webVerticalForce: webSteel * force,
      untied: 0,
      yieldForce: (webSteel + flangeSteel) * force,
      yieldStrain: wall.yieldStrain,
      ultimateStrain: wall.esu,
      zoneDepth,
      zoneWidth,
      confinement: Math.min(1, (wall.hoops * wall.fyh) / fc / 0.36),
      barRestraint: 0,
      yieldDrift: (2 * wall.yieldStrain * height) / 3,
      driftPerRotation: 1,
    },
  ]).drift;
}
