import type { ReactElement } from "react";
import { readOptions } from "../../core/checks/options";
import { invalid } from "../../core/errors";
import { parseCode, type CodeName } from "../../core/strength/codes";
import type { OptionField } from "../../report/optionFields";
import { TextField } from "../fields/TextField";
import { useEdit, usePaneState } from "../state/context";
import { Choice, optionsOf } from "../ui/Choice";
import { useLayout } from "../ui/layout";
import { Disclosure } from "./Disclosure";
import { fieldsFor, optionsText } from "./settings";

function OptionInput({
  field,
  code,
}: {
  readonly field: OptionField;
  readonly code: CodeName;
}): ReactElement {
  const { key, label, choices, unset } = field;
  const value = usePaneState(({ check }) => check?.options?.[key]);
  const edit = useEdit("check");
  const set = (text?: string, gesture?: unknown): void =>
    edit((old) => ({ ...old, options: { ...old?.options, [key]: text } }), gesture);
  if (choices)
    return <Choice label={label} value={value ?? choices[0]} options={optionsOf(choices)} onChange={set} />;
  const read = (text: string): string => {
    if (text.includes(";"))
      throw invalid(`${key} has a semicolon. Give one value, or names with commas between them.`);
    readOptions(parseCode(code), [[key, text]]);
    return text;
  };
  const placeholder = unset ?? String(field.valueIn(readOptions(parseCode(code))));
  return <TextField {...{ label, value, read, placeholder }} onChange={set} />;
}

/** The options of the chosen code, which are saved with the sketch. */
export function CodeFields(): ReactElement | null {
  const layout = useLayout();
  const settings = usePaneState(({ check }) => check) ?? {};
  const { code } = settings;
  if (!code) return null;
  const inputs = (isKind: boolean): ReactElement[] =>
    fieldsFor(settings)
      .filter(({ key }) => (key === "system") === isKind)
      .map((field) => <OptionInput key={field.key} field={field} code={code} />);
  const others = optionsText(settings).replace(/^system=\w+(; )?/, "");
  return (
    <div>
      {inputs(true)}
      <Disclosure summary={`Options: ${others || "the defaults"}`}>
        <div className={layout.fields}>{inputs(false)}</div>
      </Disclosure>
    </div>
  );
}
