import type { ReactElement, ReactNode } from "react";
import {
  isNotationKey,
  mayStep,
  NOTATION_KEYS,
  NUMBER_KEYS,
  type NotationKey,
  type NumberKey,
} from "../../core/wall/keys";
import { withKey } from "../sketch/edits";
import { withOwnKeys } from "../sketch/stageEdits";
import { useEdit, usePaneState } from "../state/context";
import { startOf, useStage } from "../state/useStage";
import { useLayout } from "../ui/layout";
import { NumberField } from "./NumberField";
import { NotationField } from "./TextField";
import { shownInField } from "./typedNumber";

/** Shorter labels, where the full one would wrap in half of a narrow pane. */
const SHORT_LABELS: Partial<Record<NumberKey, string>> = {
  bf2: "Bottom width",
  tf2: "Bottom thickness",
  left2: "Bottom left",
  fyh: "Horizontal yield",
  rhov: "Vertical ratio",
  rhoh: "Horizontal ratio",
  rhob: "Vertical ratio",
};

/** The label ends with the key, which is what the cells and the messages call it. */
function labelOf(key: NumberKey): string {
  const label = SHORT_LABELS[key] ?? NUMBER_KEYS[key].label;
  return NUMBER_KEYS[key].label.toLowerCase().includes(key) && key.length > 3
    ? NUMBER_KEYS[key].label
    : `${label}, ${key}`;
}

interface KeyFieldsProps {
  readonly keys: readonly (NumberKey | NotationKey)[];
  readonly required?: readonly NumberKey[];
  /** What a blank stands for. */
  readonly defaults?: Partial<Record<NumberKey, string>>;
  /** Further fields, for the same grid. */
  readonly children?: ReactNode;
}

/** A grid of fields for keys of the stage on show. Above a step, a blank stands for the value below. */
export function KeyFields({ keys, required, defaults, children }: KeyFieldsProps): ReactElement {
  const [layout, edit, stage] = [useLayout(), useEdit("description"), useStage()];
  const description = usePaneState((state) => state.description);

  function fieldFor(key: NumberKey | NotationKey): ReactElement {
    const index = mayStep(key) ? stage.index : 0;
    const [own, inForce] = index > 0 ? [stage.own, stage.keys] : [description, undefined];
    const onChange = (value: number | string | undefined, gesture: unknown): void =>
      edit(
        (old) => withOwnKeys(old, index, (given) => withKey(given, key, value), startOf(gesture, old)),
        gesture,
      );
    return isNotationKey(key) ? (
      <NotationField
        key={`${index} ${key}`}
        label={NOTATION_KEYS[key].label}
        name={key}
        value={own.notation?.[key]}
        placeholder={inForce?.notation?.[key]}
        onChange={onChange}
      />
    ) : (
      <NumberField
        key={`${index} ${key}`}
        label={labelOf(key)}
        name={key}
        measure={NUMBER_KEYS[key]}
        value={own.values[key]}
        required={index === 0 && required?.includes(key)}
        placeholder={shownInField(inForce?.values[key]) || defaults?.[key]}
        suffix={key === "nu" ? "" : undefined}
        onChange={onChange}
      />
    );
  }

  return (
    <div className={layout.fields}>
      {keys.map(fieldFor)}
      {children}
    </div>
  );
}
