import { compileExpression, fitScores, type FitScores } from "../../core/epr";
import { planSearch } from "../../core/epr/fit";
import { attempt, invalid, notAvailable } from "../../core/errors";
import { isBlank } from "../../core/text/cells";
import { counted, show } from "../../core/text/words";
import { table, type Cell } from "../broadcast";
import { dataValue, readColumns, readDataset, readPairs } from "../dataColumns";
import { eprFitJob } from "../jobs/eprFitJob";
import { signalOf } from "../jobs/job";
import { runJob } from "../jobs/runner";
import { isOmitted, optional, readNumber, required, rowsOf, single } from "../parameters";

/**
 * Evolutionary polynomial regression. Spills the best expression at each number of terms, with its scores, and marks the one it recommends.
 * @customfunction EPRFIT EPR_FIT
 * @param inputs Up to 12 columns of numbers. Their headers become the variable names; without headers they are x1, x2 and so on.
 * @param target The column to explain, over the same rows. Rows with a blank are left out.
 * @param [terms] The most terms, the constant among them, from 2 to 12. Default 6.
 * @param [exponents] The exponents that a variable may take, as a range, an array or a text such as "-1 0.5 2". Default: 0 to 9.
 * @param [seed] A whole number; the same seed gives the same result. Default 1.
 * @param invocation Lets Excel cancel the search.
 * @returns A header row, then a row for each number of terms.
 * @cancelable
 * @example =WALL.EPR_FIT(A1:C200, D1:D200)
 * @example =WALL.EPR_FIT(A1:C200, D1:D200, 4, {-1,-0.5,0.5,1,2})
 */
export async function EPR_FIT(
  inputs: unknown[][],
  target: unknown[][],
  terms?: unknown[][],
  exponents?: unknown[][],
  seed?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { data, notes } = readDataset(inputs, target);
  const options = {
    terms: single(optional("terms", terms, readNumber, undefined)),
    exponents: readExponents(exponents),
    seed: single(optional("seed", seed, readNumber, undefined)),
  };
  // Bad input is refused here, so that it does not wait behind other jobs.
  planSearch(data, options);
  const result = await runJob(eprFitJob, { data, options }, { signal: signalOf(invocation) });
  const allNotes = [...notes, ...result.notes, ...zerosNote(result.models[0].scores)].join(" ");
  return table([
    ["Terms", "Expression", "R²", "SSE", "MARE", "Cross-validated R²", "Recommended", "Notes"],
    ...result.models.map((model) => [
      model.terms,
      model.expression,
      ...scoreCells(model.scores),
      model.crossValidatedR2 ?? notAvailable("The expression overflows on rows left out of the fit."),
      model.recommended ? "yes" : "",
      model.recommended ? allNotes : "",
    ]),
  ]);
}

/**
 * Evaluates an expression from EPR_FIT, or one typed from a paper, at each row of inputs. As on paper, -x^2 means -(x^2).
 * @customfunction EPRPREDICT EPR_PREDICT
 * @param expression A text such as "0.8 - 1.2*ALR^2*drift", with + - * / ^, brackets and functions such as sqrt, exp and ln.
 * @param inputs Columns of numbers whose headers are the variable names; without headers they are x1, x2 and so on.
 * @returns One value for each row of data, with no header.
 * @example =WALL.EPR_PREDICT(G5, A1:C200)
 * @example =WALL.EPR_PREDICT("0.9 - 0.4*x1^2*x2", A2:B200)
 */
export function EPR_PREDICT(expression: unknown[][], inputs: unknown[][]): unknown[][] {
  const text = single(required("expression", expression, readExpression));
  const { names, rows } = readColumns(inputs);
  const compiled = compileExpression(text, names);
  const values = new Float64Array(names.length);
  const predict = (row: readonly unknown[], index: number): Cell => {
    if (row.every(isBlank)) return "";
    for (const column of compiled.columns) {
      const value = dataValue(row[column], names[column], index);
      if (value === undefined) return "";
      values[column] = value;
    }
    return compiled.evaluate(values);
  };
  if (rows.length === 1) return table([[predict(rows[0], 0)]]);
  return table(rows.map((row, index) => [attempt(() => predict(row, index))]));
}

/**
 * R², the sum of squared errors and the mean absolute relative error (MARE) of predictions. MARE leaves out observed zeros, and says how many.
 * @customfunction FITSTATS FIT_STATS
 * @param observed A column of observed values, with or without a header.
 * @param predicted The predictions for the same rows. Rows with a blank are left out.
 * @returns A header row and a row of scores.
 * @example =WALL.FIT_STATS(D2:D200, E2:E200)
 */
export function FIT_STATS(observed: unknown[][], predicted: unknown[][]): unknown[][] {
  const { columns, notes } = readPairs(observed, predicted);
  const scores = fitScores(columns[0], columns[1]);
  return table([
    ["R²", "SSE", "MARE", "Notes"],
    [...scoreCells(scores), [...notes, ...zerosNote(scores)].join(" ")],
  ]);
}

function scoreCells({ r2, sse, mare }: FitScores): Cell[] {
  return [
    r2 ?? notAvailable("R² needs observed values that vary."),
    sse,
    mare ?? notAvailable("MARE divides by the observed values, and all of them are 0."),
  ];
}

function zerosNote({ zeros }: FitScores): string[] {
  return zeros > 0 ? [`MARE leaves out ${counted(zeros, "observed zero")}.`] : [];
}

function readExpression(cell: unknown): string {
  if (typeof cell === "string" || typeof cell === "number") return String(cell);
  throw invalid(`expression is ${show(cell)}. Give a text such as "1.2 + 0.5*x^2".`);
}

function readExponents(input: unknown): number[] | undefined {
  if (isOmitted(input)) return undefined;
  const { read } = required("An exponent", input, readNumber);
  return rowsOf(input)
    .flat()
    .flatMap((cell) => (typeof cell === "string" ? splitList(cell) : [cell]))
    .filter((cell) => !isBlank(cell))
    .map(read);
}

/** "1,2" could be one decimal or two exponents. "0,1,2" and "1, 2" are lists, and "0,5 1,5" has decimal commas. */
function splitList(text: string): string[] {
  if (/^\s*\S?\d+,\d+\s*$/.test(text)) {
    throw invalid(
      `exponents holds ${show(text)}, which is ambiguous. Separate exponents with spaces, and write 0.5.`,
    );
  }
  const items = text.split(/,?\s+|;/);
  return items.length === 1 ? text.split(",") : items;
}
