import { invalid } from "../../errors";
import { connectedGroups } from "../../geometry/groups";
import { across, advance, along, cross, distance, type Point } from "../../geometry/point";
import type { Member } from "../../wall/types";

/** A free end, a kink or a junction of the centre-lines. */
export interface Joint extends Point {
  readonly members: readonly number[];
}

/** The centre-line of one member between two neighbouring joints, in the sense of the member's axis. */
export interface Arm {
  readonly member: number;
  readonly joints: readonly [number, number];
}

export interface Skeleton {
  readonly joints: readonly Joint[];
  readonly arms: readonly Arm[];
}

/** A place where members meet, or where one ends. */
interface Meeting {
  readonly point: Point;
  readonly members: readonly number[];
}

/** Below 20°, members continue each other instead of crossing. */
export const MIN_CROSSING_SINE = 0.34;
/** More than this would need too many strips, and would take long to find that out. */
const MAX_ARMS = 1400;

function reaches(member: Member, point: Point, slack: number): boolean {
  const position = along(point, member.start, member.axis);
  return position >= -slack && position <= along(member.end, member.start, member.axis) + slack;
}

function meetingPoints(a: Member, b: Member): Point[] {
  const sine = cross(a.axis, b.axis);
  if (Math.abs(sine) >= MIN_CROSSING_SINE) {
    const crossing = advance(a.start, a.axis, across(a.start, b.start, b.axis) / sine);
    if (reaches(a, crossing, 0.55 * b.thickness) && reaches(b, crossing, 0.55 * a.thickness))
      return [crossing];
  }
  const reach = 0.51 * Math.max(a.thickness, b.thickness);
  const endsWithin = (guest: Member, host: Member): Point[] =>
    [guest.start, guest.end].filter(
      (end, side) =>
        guest.joined[side] &&
        reaches(host, end, 0.1 * reach) &&
        Math.abs(across(end, host.start, host.axis)) <= reach,
    );
  const ends = [...endsWithin(a, b), ...endsWithin(b, a)];
  // Plates in line that overlap meet at both ends of the overlap.
  return Math.abs(sine) < MIN_CROSSING_SINE ? ends : ends.slice(0, 1);
}

function meetingsOf(members: readonly Member[]): Meeting[] {
  return members.flatMap((member, i) => [
    { point: member.start, members: [i] },
    { point: member.end, members: [i] },
    ...members
      .slice(0, i)
      .flatMap((other, j) => meetingPoints(other, member).map((point) => ({ point, members: [j, i] }))),
  ]);
}

function jointsOf(members: readonly Member[]): Joint[] {
  const meetings = meetingsOf(members);
  const coincide = (a: Meeting, b: Meeting): boolean =>
    a.members.some((index) => {
      if (!b.members.includes(index)) return false;
      const { axis, thickness, start, end } = members[index];
      const closeness = Math.min(0.3 * thickness, Math.max(0.4 * distance(start, end), 0.05 * thickness));
      return Math.abs(along(a.point, b.point, axis)) <= closeness;
    });
  return connectedGroups(meetings.length, (i, j) => coincide(meetings[i], meetings[j])).map((group) => {
    const all = group.map((index) => meetings[index]);
    const shared = all.filter((meeting) => meeting.members.length > 1);
    const points = (shared.length > 0 ? shared : all).map((meeting) => meeting.point);
    return {
      x: points.reduce((sum, point) => sum + point.x, 0) / points.length,
      y: points.reduce((sum, point) => sum + point.y, 0) / points.length,
      members: [...new Set(all.flatMap((meeting) => meeting.members))],
    };
  });
}

/** The joints on a member, in order along it. */
function jointsAlong(joints: readonly Joint[], member: number, axis: Point): number[] {
  return [...joints.keys()]
    .filter((index) => joints[index].members.includes(member))
    .sort((a, b) => along(joints[a], joints[b], axis));
}

function checkConnected(joints: readonly Joint[], members: readonly Member[]): void {
  const groups = connectedGroups(members.length, (a, b) =>
    joints.some((joint) => joint.members.includes(a) && joint.members.includes(b)),
  );
  if (groups.length === 1) return;
  throw invalid(
    `plate ${members[groups[1][0]].plates[0] + 1} touches the rest of the wall, but its centre-line does not meet theirs, ` +
      "which the cracked analysis needs. Draw plates that lie side by side as one thicker plate.",
  );
}

/** Where a web is drawn on into a thicker plate in line with it, the thicker one counts. */
function covers(outer: Arm, inner: Arm, members: readonly Member[]): boolean {
  const excess = members[outer.member].thickness - members[inner.member].thickness;
  return (
    outer.joints.every((joint) => inner.joints.includes(joint)) &&
    (excess > 0 || (excess === 0 && outer.member < inner.member))
  );
}

/** Two membranes through the same concrete would count it twice, and slide past each other. */
function checkApart(arms: readonly Arm[], joints: readonly Joint[], members: readonly Member[]): void {
  const overlap = (a: Arm, b: Arm): boolean => {
    const [own, other] = [members[a.member], members[b.member]];
    if (a.member >= b.member || Math.abs(cross(own.axis, other.axis)) >= MIN_CROSSING_SINE) return false;
    const [start, end] = a.joints.map((joint) => joints[joint]);
    const [from, to] = b.joints.map((joint) => along(joints[joint], start, own.axis)).sort((p, q) => p - q);
    const shared = [Math.max(0, from), Math.min(along(end, start, own.axis), to)];
    const gaps = shared.map((position) =>
      across(advance(start, own.axis, position), other.start, other.axis),
    );
    const gap = gaps[0] * gaps[1] <= 0 ? 0 : Math.min(...gaps.map(Math.abs));
    return shared[1] - shared[0] > 0.3 * own.thickness && gap < (own.thickness + other.thickness) / 2;
  };
  for (const arm of arms) {
    const other = arms.find((each) => overlap(arm, each));
    if (!other) continue;
    const [first, second] = [arm, other].map(({ member }) => members[member].plates[0] + 1);
    throw invalid(
      `plates ${first} and ${second} overlap along their length, which the cracked analysis cannot divide into elements. Draw them to meet end to end.`,
    );
  }
}

/** Splits the members' centre-lines wherever they meet. */
export function skeletonOf(members: readonly Member[]): Skeleton {
  const joints = jointsOf(members);
  checkConnected(joints, members);
  const arms = members.flatMap(({ axis }, member) => {
    const order = jointsAlong(joints, member, axis);
    return order.slice(1).map((joint, k): Arm => ({ member, joints: [order[k], joint] }));
  });
  if (arms.length > MAX_ARMS) {
    throw invalid(
      `wall has plates that cut each other into ${arms.length} pieces, and the limit is ${MAX_ARMS}. Analyse a part of it.`,
    );
  }
  const kept = arms.filter((arm) => !arms.some((other) => covers(other, arm, members)));
  checkApart(kept, joints, members);
  return { joints, arms: kept };
}
