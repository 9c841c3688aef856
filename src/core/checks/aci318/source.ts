import type { Code } from "../../strength/codes";
import type { Wall } from "../../wall/types";
import type { Subject } from "../context";
import type { Grade, Sheet, Source, Term } from "../working";

/** What a clause is worked on: the edition, and the units of its constants. */
export type On = Pick<Subject, "sheet" | "code">;

export const is2025 = ({ name }: Code): boolean => name === "ACI318-25";

/** A clause of the edition in use. The text that was read is the inch-pound edition of ACI 318-25. */
export const aci = (code: Code, clause: string, grade: Grade = "A"): Source => ({
  clause: `ACI 318-${is2025(code) ? 25 : 19}, ${clause}`,
  grade,
});

/** The same for a rule with a constant in units. Its SI value is known only second-hand. */
export const aciWithUnits = (code: Code, sheet: Sheet, clause: string): Source =>
  aci(code, clause, sheet.pick(1, 0) === 0 ? "A" : clause.startsWith("18") ? "B" : "C");

export const concreteStrength = ({ given }: Sheet, { concrete }: Wall): Term =>
  given("f'c", concrete.fc as number, "stress", "concrete strength");
