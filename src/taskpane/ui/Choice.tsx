import { Field, mergeClasses, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useLayout } from "./layout";

export type Option<Value> = readonly [value: Value, label: string];

/** The first option of a question that has no default, where a wrong guess would give plausible numbers. */
export const UNCHOSEN: Option<undefined> = [undefined, "Choose…"];

/** Options that show their own values. */
export const optionsOf = <Name extends string>(names: readonly Name[]): Option<Name>[] =>
  names.map((name) => [name, name]);

interface ChoiceProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
  readonly hint?: string;
  /** Takes two columns of a grid of fields. */
  readonly wide?: boolean;
}

/** A labelled list. A value that is not among the options is shown as it is, not as the first of them. */
export function Choice<Value>({
  label,
  value,
  options,
  onChange,
  hint,
  wide,
}: ChoiceProps<Value>): ReactElement {
  const layout = useLayout();
  const isListed = options.some(([each]) => each === value);
  const all: readonly Option<Value>[] = isListed ? options : [...options, [value, String(value)]];
  return (
    <Field
      label={label}
      hint={hint}
      size="small"
      className={mergeClasses(layout.control, wide && layout.wide)}
    >
      <Select
        size="medium"
        className={layout.control}
        value={all.findIndex(([each]) => each === value)}
        onChange={(_, data) => onChange(all[Number(data.value)][0])}
      >
        {all.map(([, text], index) => (
          <option key={index} value={index}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}
