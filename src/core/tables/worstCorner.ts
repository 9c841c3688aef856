import type { LoadedSection } from "./loadedSection";
import type { SectionResults } from "./results";
import type { Corner } from "./sections";

export interface WorstCorner extends Corner {
  /** The corner's own, but for each method's strength and the greatest tension, which are the worst of any corner. */
  readonly results: SectionResults;
  /** The corner behind each method's strength. */
  readonly ofStrengths: readonly Corner[];
  readonly ofTension?: Corner;
}

/** The corner with the highest M/Mn by the method at `ranking`, or if that is −1 the greatest junction stress. */
export function worstCorner(
  corners: readonly Corner[],
  resultsOf: (section: LoadedSection) => SectionResults,
  ranking: number,
): WorstCorner {
  const all = corners.map(({ section }) => resultsOf(section));
  if (all.length === 1) return { name: "", section: corners[0].section, results: all[0], ofStrengths: [] };
  const highest = (measure: (results: SectionResults) => number, start = 0): number =>
    all.reduce((best, each, i) => (measure(each) > measure(all[best]) * (1 + 1e-9) ? i : best), start);
  // A corner with no ratio counts as 1, so it ranks above the corners that pass and below those that fail.
  const demandBy =
    (method: number) =>
    (results: SectionResults): number =>
      results.strengths[method].demand ?? 1;
  const shown = highest(ranking < 0 ? ({ junctionStress }) => Math.abs(junctionStress) : demandBy(ranking));
  const weakest = all[shown].strengths.map((_, method) => highest(demandBy(method), shown));
  const pulled = highest(({ greatestTension }) => greatestTension, shown);
  const { greatestTension, isCracked } = all[pulled];
  return {
    ...corners[shown],
    results: {
      ...all[shown],
      strengths: weakest.map((corner, method) => all[corner].strengths[method]),
      greatestTension,
      isCracked,
    },
    ofStrengths: weakest.map((corner) => corners[corner]),
    ofTension: corners[pulled],
  };
}
