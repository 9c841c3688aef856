import { readOptions, type CheckOptions } from "../checks/options";
import type { Code } from "../strength/codes";
import { fold, readKeyword, tidy } from "../text/words";
import { parseDirection, type Direction } from "../wall/direction";
import { mayBeBlank } from "../wall/statements";

export interface BuildingOptions {
  readonly code: Code;
  readonly check: CheckOptions;
  /** For the walls that have no `pier` key. */
  readonly axis2?: Direction;
  readonly isWorstFirst: boolean;
}

type Rows = readonly (readonly unknown[])[];

/** The options of a check, and the two that only a building has: `axis2` and `order`. */
export function readBuildingOptions(code: Code, input: Rows | string = ""): BuildingOptions {
  const own = new Map<string, unknown>();
  const takes = (label: string, value: unknown): boolean => {
    const key = fold(label.replace(/[:=]\s*$/, ""));
    if (!["axis2", "order"].includes(key) || own.has(key) || value === undefined) return false;
    own.set(key, typeof value === "string" ? tidy(value) : value);
    return true;
  };
  const rest = (typeof input === "string" ? [[input]] : input).map((row) => {
    const [first, value, extra] = row.filter((cell) => !mayBeBlank(cell));
    if (typeof first !== "string" || extra !== undefined) return row;
    if (value !== undefined) return takes(first, value) ? [""] : row;
    const items = first.split(/[;\n]/);
    return [items.filter((item) => !takes(...(item.split(/[=:](.*)/s) as [string, string]))).join(";")];
  });
  return {
    code,
    check: readOptions(code, rest),
    axis2: own.has("axis2") ? parseDirection(own.get("axis2"), "axis2") : undefined,
    isWorstFirst: readKeyword("order", own.get("order") ?? "given", ["given", "worst"]) === "worst",
  };
}
