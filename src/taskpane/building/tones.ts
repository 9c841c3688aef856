import type { Summary } from "../../core/tables/building";
import { ratioText } from "../../report/findings";
import { INK } from "../ui/ink";

/** A pass above this ratio is marked as close. */
const CLOSE = 0.9;

/** From the least to the most urgent. A dashed outline and the words carry the same news as the colour. */
export const TONES = {
  unchecked: { label: "not checked yet", fill: INK.concrete, dash: undefined },
  pass: { label: `passes, up to ${CLOSE}`, fill: INK.third, dash: undefined },
  close: { label: `passes, above ${CLOSE}`, fill: INK.effective, dash: undefined },
  incomplete: { label: "incomplete", fill: INK.paper, dash: "3 2" },
  FAIL: { label: "fails", fill: INK.tension, dash: undefined },
};

export type Tone = keyof typeof TONES;

export function toneOf(summary?: Summary): Tone {
  if (!summary) return "unchecked";
  return summary.verdict === "pass" && (summary.ratio ?? 0) > CLOSE ? "close" : summary.verdict;
}

export const resultText = (summary?: Summary): string =>
  summary ? `${summary.verdict} ${ratioText(summary.ratio)}`.trim() : TONES.unchecked.label;
