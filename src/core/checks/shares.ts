import type { Leg } from "../forces/legs/cutLegs";
import { advance, cross, dot, isParallel, leftOf, scale, subtract, type Point } from "../geometry/point";
import { perObject } from "../memo";
import { lengthOf } from "../wall/spans";
import type { Wall } from "../wall/types";
import type { SectionLoad } from "./loads";
import { websOf, type Web } from "./webs";

// The floors move the webs together, and each resists along itself in proportion to its area.

interface Sharing {
  /** The movement under a shear. */
  slide(shear: Point): Point;
  /** The dot product of a shear with this is the part that no web takes in its own plane. */
  readonly across: Point;
  /** The point that the webs turn about, from the centroid, and their stiffness in that; 0 if they all meet there. */
  readonly centre: Point;
  readonly torsion: number;
}

const areaOf = ({ length, thickness }: Web): number => length * thickness;

const sharingOf = perObject((cut: Wall): Sharing => {
  const webs = websOf(cut);
  const sum = (term: (web: Web, axis: Point) => number): number =>
    webs.reduce((total, web) => total + areaOf(web) * term(web, web.run.axis), 0);
  const angle =
    Math.atan2(
      sum((_, { x, y }) => 2 * x * y),
      sum((_, { x, y }) => x * x - y * y),
    ) / 2;
  const strong = { x: Math.cos(angle), y: Math.sin(angle) };
  const weak = leftOf(strong);
  const [along, inPlane] = [strong, weak].map((way) => sum((_, axis) => dot(axis, way) ** 2));
  // A wall that is straight, or nearly, takes the shear across it through its thickness.
  const across = Math.max(
    inPlane,
    sum((web, axis) => (dot(axis, strong) * web.thickness) ** 2 / web.depth ** 2),
  );
  const slide = (shear: Point): Point =>
    advance(scale(strong, dot(shear, strong) / along), weak, dot(shear, weak) / across);
  const armOf = (web: Web, from: Point): number =>
    cross(subtract(subtract(web.centre, cut.section.centroid), from), web.run.axis);
  const origin = { x: 0, y: 0 };
  const turning = slide({
    x: sum((web, { x }) => x * armOf(web, origin)),
    y: sum((web, { y }) => y * armOf(web, origin)),
  });
  const centre = leftOf(turning);
  const torsion = sum((web) => armOf(web, centre) ** 2);
  const isOpen = torsion < 4 * sum((web) => web.thickness ** 2);
  return { slide, across: scale(weak, 1 - inPlane / across), centre, torsion: isOpen ? 0 : torsion };
});

/** The share of a straight leg's own shear that a web has. */
const shareOfLeg = perObject((web: Web) =>
  perObject(({ axis, parts, length }: Leg): number => {
    const members = web.run.members.map((index) => web.cut.section.members[index]);
    const isStraight = parts.every(({ member }) => isParallel(member.axis, axis));
    if (!isStraight || !parts.some(({ member }) => members.includes(member))) return 0;
    return members.reduce((sum, member) => sum + lengthOf(member), 0) / length;
  }),
);

/** Gives the size of the shear in a web: its share by area, or more where the torque or its own pier's forces say so. */
export const shearIn = perObject((web: Web): ((load: SectionLoad) => number) => {
  const { slide, centre, torsion } = sharingOf(web.cut);
  const perShear = scale(slide(web.run.axis), areaOf(web));
  const arm = cross(subtract(subtract(web.centre, web.cut.section.centroid), centre), web.run.axis);
  const perTorque = torsion === 0 ? 0 : (areaOf(web) * arm) / torsion;
  const shareOf = shareOfLeg(web);
  return ({ shear, torque, station: { legs, least, greatest } }) => {
    const share = dot(perShear, shear);
    let own = 0;
    for (const each of legs ?? [])
      own = Math.max(own, shareOf(each.leg) * Math.max(-(each.least.V2 ?? 0), each.greatest.V2 ?? 0));
    if (own > 0 || torque === 0) return Math.max(own, Math.abs(share));
    const [ofShear, ofTorque] = [share - perTorque * cross(centre, shear), perTorque * torque];
    const turned = least === greatest ? Math.abs(ofShear + ofTorque) : Math.abs(ofShear) + Math.abs(ofTorque);
    return Math.max(turned, Math.abs(share));
  };
});

/** The shear that crosses the wall's thickness. */
export const shearAcross = (cut: Wall, { shear }: SectionLoad): number =>
  Math.abs(dot(sharingOf(cut).across, shear));

/** The torque, where the webs cannot resist it in their own planes. */
export const torqueAcross = (cut: Wall, { torque, shear, station }: SectionLoad): number => {
  const { centre, torsion } = sharingOf(cut);
  const ofShear = cross(centre, shear);
  if (torsion > 0 || torque === 0) return 0;
  return station.least === station.greatest
    ? Math.min(Math.abs(torque), Math.abs(torque - ofShear))
    : Math.max(0, torque - Math.abs(ofShear));
};
