import type { Context } from "./context";
import { lacking, rated, type Extras, type Finding } from "./finding";
import type { LoadedWeb } from "./shear";
import { plateName, websOf } from "./webs";
import type { Spread } from "./webSteel";
import type { Source, Term } from "./working";

export type Way = "vertical" | "horizontal";

/** Where a rule for one web's bars is checked. It holds whatever the case, so only the storey is named. */
export const placeOf = ({ web, front }: LoadedWeb, ...notes: (string | false)[]): Extras => ({
  story: front[0].load.row.labels.story,
  notes: [websOf(web.cut).length > 1 && `In ${plateName(web.run)}.`, ...notes],
});

export const steelRatio = ({ sheet }: Context, way: Way, { ratio }: Spread): Term =>
  sheet.given(way === "vertical" ? "ρv" : "ρh", ratio, "ratio", `ratio of the spread ${way} steel`);

export function checkSpacing(
  context: Context,
  loaded: LoadedWeb,
  way: Way,
  spread: Spread | undefined,
  limit: Term,
): Finding {
  const [check, source] = ["Bar spacing", limit.source as Source];
  if (spread?.spacing === undefined)
    return lacking(check, source, `Needs the ${way} bars in place of their ratio, as in ${way}=12@200.`);
  const spacing = context.sheet.given("s", spread.spacing, "length", `spacing of the ${way} bars`);
  return rated(check, spacing, limit, source, placeOf(loaded, `The ${way} bars govern.`));
}
