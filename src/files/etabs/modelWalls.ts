import { attempt, invalid, ShearLagError } from "../../core/errors";
import { listed, show } from "../../core/text/words";
import { decodeText } from "../decode";
import type { FoundWall, WallsOptions } from "../wallsIn";
import { isBeam, linkedStrips, totalLength } from "./contacts";
import { inStoreys } from "./describeStack";
import { draftsOf, labelsOn, type Draft } from "./drafts";
import { readModel } from "./readModel";
import type { Model, ModelStorey, Strip } from "./types";

const MAX_MEGABYTES = 50;
const MAX_LABELS_IN_A_NAME = 3;
const byNumber = new Intl.Collator("en", { numeric: true }).compare;

/** By its name, or by the lines that every model starts with. */
export function isModel(bytes: Uint8Array, fileName: string): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 2000).filter((byte) => byte !== 0));
  return /\.(e2k|\$et)$/i.test(fileName) || /^[ \t]*PROGRAM\s+"ETABS/im.test(start);
}

/** A label's lowest wall has its name. Any other of that name says where it starts. */
function namesOf(drafts: readonly Draft[], storeys: readonly ModelStorey[]): string[] {
  const taken = new Set<string>();
  let unlabelled = 0;
  return drafts.map(({ labels, stack }) => {
    const shown =
      labels.length > MAX_LABELS_IN_A_NAME ? [...labels.slice(0, 2), `${labels.length - 2} more`] : labels;
    const plain = shown.join("+") || `Wall ${++unlabelled}`;
    const placed = `${plain} (${storeys[stack[0][0].storey].name})`;
    let name = taken.has(plain) ? placed : plain;
    for (let copy = 2; taken.has(name); copy++) name = `${placed} ${copy}`;
    taken.add(name);
    return name;
  });
}

/** Says what each wall touches in the model that is no part of it. */
function contactNotes(
  drafts: readonly Draft[],
  names: readonly string[],
  { storeys, frameLabels }: Model,
): string[][] {
  const owners = new Map(
    drafts.flatMap(({ stack }, index) => stack.flat().map((strip) => [strip, index] as const)),
  );
  const carried = drafts.map(() => new Set<string>());
  drafts.forEach(({ stack }, index) => {
    for (const [below] of stack[0].flatMap(({ under }) => under))
      carried[owners.get(below) ?? -1]?.add(names[index]);
  });
  return drafts.map(({ stack, labels }, index) => {
    const own = new Set(stack.flat());
    const others = [...own].flatMap(({ neighbours }) => neighbours.filter((strip) => !own.has(strip)));
    const [lintels, legs] = [true, false].map((is) => others.filter(({ isLintel }) => isLintel === is));
    const where = (strips: readonly Strip[]): string =>
      inStoreys(
        strips.map(({ storey }) => storey),
        storeys,
      );
    const touched = [...new Set(legs.map((strip) => names[owners.get(strip) ?? -1] ?? "unlabelled panels"))];
    const framed = labels.filter((label) => frameLabels.has(label));
    return [
      legs.length > 0 &&
        `It touches ${listed(touched)} (${where(legs)}), whose concrete and forces are not counted in it.`,
      lintels.length > 0 && `Lintels that lead to another wall or to none are left out (${where(lintels)}).`,
      carried[index].size > 0 &&
        `It carries ${listed([...carried[index]])}, whose height is not counted in its own.`,
      framed.length > 0 &&
        `Columns or braces under the label ${listed(framed)} are left out, though its forces include theirs.`,
    ].filter((note) => note !== false);
  });
}

/** Whatever is in no wall and in no wall's notes. */
function leftOver(drafts: readonly Draft[], floors: readonly Strip[][], model: Model): FoundWall[] {
  const used = new Set(drafts.flatMap(({ stack }) => stack.flat()));
  const loose = floors
    .flat()
    .filter(
      (strip) =>
        !used.has(strip) &&
        !isBeam(strip) &&
        !(strip.isLintel && strip.neighbours.some((next) => used.has(next))),
    );
  const labels = new Set(floors.flat().flatMap(labelsOn));
  const size = `${show(Math.round(totalLength(loose) / 100) / 10)} m of panels ${inStoreys(
    loose.map(({ storey }) => storey),
    model.storeys,
  )}`;
  return [
    ...[...model.frameLabels]
      .filter((label) => !labels.has(label))
      .map((name) => ({ name, reason: "Only columns or braces have this label.", labels: [name] })),
    ...(loose.length > 0
      ? [{ name: "Unlabelled panels", reason: `${size} have no pier label, and are in no wall.` }]
      : []),
    ...(model.flatAreas.length > 0
      ? [
          {
            name: "Flat panels",
            reason: `No length, or no height within the storeys, is found for ${listed(model.flatAreas)}.`,
          },
        ]
      : []),
  ].map((entry) => ({ ...entry, notes: [] }));
}

/** The walls of an ETABS text model, by name. Those with no label come last. */
export function modelWalls(bytes: Uint8Array, fileName: string, options: WallsOptions = {}): FoundWall[] {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20)
    throw invalid(
      `${fileName} is larger than ${MAX_MEGABYTES} MB, the limit. Export the model without its floors or loads.`,
    );
  const decoded = attempt(() => decodeText(bytes, fileName, options.encoding));
  if (decoded instanceof ShearLagError)
    throw invalid(
      decoded.message.replace(/Save .* as CSV.*/, "Export the model from ETABS as an .e2k file."),
    );
  const { text, note } = decoded;
  const model = readModel(text, fileName);
  const floors = linkedStrips(model);
  const drafts = draftsOf(model, floors, options)
    .map((draft) => ({ ...draft, labels: [...draft.labels].sort(byNumber) }))
    .sort(
      (a, b) =>
        Number(a.labels.length === 0) - Number(b.labels.length === 0) ||
        byNumber(a.labels[0] ?? "", b.labels[0] ?? "") ||
        a.stack[0][0].storey - b.stack[0][0].storey,
    );
  const names = namesOf(drafts, model.storeys);
  const contacts = contactNotes(drafts, names, model);
  const walls = drafts.map(({ result, labels, notes }, index): FoundWall => {
    const name = names[index];
    if (result instanceof ShearLagError) return { name, reason: result.message, notes, labels };
    const guess = note && /[^ -~]/.test(result.wall) ? [note] : [];
    return {
      name,
      wall: result.wall,
      notes: [...notes, ...result.notes, ...contacts[index], ...guess],
      labels,
    };
  });
  const found = [...walls, ...leftOver(drafts, floors, model)];
  if (found.length === 0) throw invalid(`${fileName} has no walls: no PANEL area is assigned a section.`);
  return found;
}
