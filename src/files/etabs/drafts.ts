import { attempt, invalid, ShearLagError } from "../../core/errors";
import { listed, show, suggestion } from "../../core/text/words";
import type { WallsOptions } from "../wallsIn";
import { piecesOf } from "./contacts";
import { describeStack, inStoreys, type Described } from "./describeStack";
import { groupsOf, runsOf, stacksOf, unitsOf, withLintels } from "./grouping";
import type { Model, Stack, Strip } from "./types";

/** A wall before it has a name. */
export interface Draft {
  readonly stack: Stack;
  readonly labels: readonly string[];
  readonly result: Described | ShearLagError;
  readonly notes: readonly string[];
}

export const labelsOn = ({ bands }: Strip): string[] => [
  ...new Set(bands.flatMap(({ fill }) => fill.label ?? [])),
];

/** The strip with one label's panels alone. */
function only(label: string, strip: Strip): Strip {
  if (strip.isLintel) return strip;
  const bands = strip.bands.filter(({ fill }) => fill.label === label);
  return { ...strip, label, bands, thickness: Math.min(...bands.map(({ fill }) => fill.thickness)) };
}

function checkGroups(groups: readonly (readonly string[])[], known: readonly string[]): void {
  const named = groups.flat();
  named.forEach((label, index) => {
    if (!known.includes(label))
      throw invalid(
        `A group has ${show(label)}, which labels no wall panel.${known.length > 0 ? suggestion(label, known) : ""}`,
      );
    if (named.indexOf(label) < index) throw invalid(`${show(label)} is grouped twice. Keep it in one group.`);
  });
}

/** Shares the model's strips out among walls. A group that cannot be expressed falls apart into its labels. */
export function draftsOf(
  { storeys }: Model,
  floors: readonly Strip[][],
  { by, groups = [] }: WallsOptions,
): Draft[] {
  const labelsIn = floors.map((strips) => new Set(strips.flatMap(labelsOn)));
  const byLabel = new Map<string, Strip[]>();
  for (const strip of floors.flat())
    for (const label of labelsOn(strip)) if (!byLabel.get(label)?.push(strip)) byLabel.set(label, [strip]);
  checkGroups(groups, [...byLabel.keys()]);

  const draftOf = (stack: Stack, notes: readonly string[] = [], label?: string): Draft => {
    const shown =
      label === undefined ? stack : stack.map((strips) => strips.map((strip) => only(label, strip)));
    const result = attempt(() => describeStack(shown, storeys, labelsIn));
    const labels = [...new Set(shown.flat().flatMap(labelsOn))];
    return { stack, labels, result, notes };
  };

  /** Where a label is in pieces that nothing joins, its other storeys can still be walls. */
  const ofLabel = (label: string, legs: readonly Strip[], notes: readonly string[] = []): Draft[] =>
    runsOf(legs).flatMap((run) => {
      const stack = run.map((section) => withLintels(section, true));
      const draft = draftOf(stack, notes, label);
      const isSplit = stack.map((section) => piecesOf(section).length > 1);
      if (!(draft.result instanceof ShearLagError) || !isSplit.includes(true)) return draft;
      const [split, whole] = [true, false].map((is) => run.filter((_, i) => isSplit[i] === is).flat());
      const where = inStoreys(
        split.map(({ storey }) => storey),
        storeys,
      );
      const result = invalid(
        `${show(label)} covers separate pieces ${where}, whose forces cannot be told apart. Give each piece a label of its own.`,
      );
      return [
        ...ofLabel(label, whole, notes),
        { ...draft, stack: stack.filter((_, i) => isSplit[i]), result },
      ];
    });

  const ownWalls = ({ stack }: Draft, labels: readonly string[], notes: readonly string[]): Draft[] =>
    labels.flatMap((label) =>
      ofLabel(
        label,
        stack.flat().filter((strip) => labelsOn(strip).includes(label)),
        notes,
      ),
    );

  const withUnsummed = (draft: Draft): Draft[] =>
    draft.result instanceof ShearLagError ? [draft] : [draft, ...ownWalls(draft, draft.result.unsummed, [])];

  const ofGroup = (stack: Stack): Draft[] => {
    const draft = draftOf(stack);
    if (!(draft.result instanceof ShearLagError)) return withUnsummed(draft);
    const bare = floors.map((_, storey) =>
      unitsOf(
        (stack[storey - stack[0][0].storey] ?? []).filter(({ label, isLintel }) => !label && !isLintel),
      ),
    );
    const notes =
      draft.labels.length > 1 || bare.flat().length > 0
        ? [
            `It is split from the legs that it touches${draft.labels.length > 1 ? ` (${listed(draft.labels)})` : ""}, which cannot be one wall: ${draft.result.message}`,
          ]
        : [];
    return [...ownWalls(draft, draft.labels, notes), ...stacksOf(bare).map((each) => draftOf(each, notes))];
  };

  const chosen = groups.flatMap((labels) => {
    const legs = [...new Set(labels.flatMap((label) => byLabel.get(label) ?? []))];
    if (labels.length === 1) return ofLabel(labels[0], legs);
    return runsOf(legs).flatMap((run) => withUnsummed(draftOf(run.map((section) => withLintels(section)))));
  });
  const taken = new Set(groups.flat());
  if (by === "pier")
    return [
      ...chosen,
      ...[...byLabel].flatMap(([label, legs]) => (taken.has(label) ? [] : ofLabel(label, legs))),
    ];
  const free = floors.map((strips) =>
    strips.filter((strip) => !labelsOn(strip).some((label) => taken.has(label))),
  );
  return [...chosen, ...groupsOf(free, storeys).flatMap(ofGroup)];
}
