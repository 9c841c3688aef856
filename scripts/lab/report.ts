import type { FigureOptions, Plot } from "../plot";

/** One check's section of the report, in Markdown. */
export interface Report {
  readonly title: string;
  readonly paragraphs: readonly string[];
  /** The limits that were broken. */
  readonly faults: readonly string[];
  readonly figure?: {
    readonly file: string;
    readonly description: string;
    readonly plots: readonly Plot[];
  } & FigureOptions;
}

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const percent = (fraction: number, digits = 1): string => `${(100 * fraction).toFixed(digits)}%`;

/** A fault if `value` is over `limit`, or is no number. */
export const faultIfOver = (name: string, value: number, limit: number): string[] =>
  value <= limit ? [] : [`${name} is ${percent(value)}, over the limit of ${percent(limit, 0)}.`];
