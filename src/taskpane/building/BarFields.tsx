import type { ReactElement } from "react";
import { counted } from "../../core/text/words";
import { NOTATION_KEY_NAMES, NOTATION_KEYS } from "../../core/wall/keys";
import { readKeysToAdd } from "../../core/wall/withKeys";
import { NotationField, TextField } from "../fields/TextField";
import { useLayout } from "../ui/layout";
import { Section } from "../ui/Section";
import type { BuildingState } from "./useBuilding";

/** The unit goes with the number, since the walls of a schedule may be in any units. */
const AMOUNTS = [
  { key: "fy", label: "Yield stress", unit: "MPa", example: "420" },
  { key: "fc", label: "Concrete strength", unit: "MPa", example: "30" },
  { key: "boundary", label: "Boundary length", unit: "mm", example: "600" },
  { key: "cover", label: "Cover", unit: "mm", example: "30" },
];

/** Gives the text back, or throws if its keys cannot be read. */
function readKeys(text: string): string {
  readKeysToAdd(text, "mm", "The text");
  return text;
}

export function BarFields({
  building: { walls, keys, setKey },
}: {
  readonly building: BuildingState;
}): ReactElement {
  const layout = useLayout();
  const ticked = walls.filter(({ isTicked }) => isTicked);
  const whose =
    ticked.length === 1
      ? ticked[0].name
      : ticked.length > 0
        ? counted(ticked.length, "ticked wall")
        : "all walls";
  return (
    <Section
      title={`Bars for ${whose}`}
      note={`${ticked.length > 0 ? "A blank field takes the value for all walls." : "Tick walls in the list to give them other bars."} What the file gives a wall is kept.`}
    >
      <div className={layout.fields}>
        {NOTATION_KEY_NAMES.map((key) => (
          <NotationField
            key={key}
            name={key}
            label={NOTATION_KEYS[key].label}
            value={keys[key]}
            onChange={(text) => setKey(key, text)}
          />
        ))}
        {AMOUNTS.map(({ key, label, unit, example }) => (
          <TextField
            key={key}
            label={`${label} (${unit})`}
            placeholder={`e.g. ${example}`}
            value={keys[key]?.replace(new RegExp(`(\\d) ${unit}$`), "$1")}
            read={(text) => readKeys(`${key}=${text}`) && text}
            onChange={(text) => setKey(key, text && /^[\d.,]+$/.test(text) ? `${text} ${unit}` : text)}
          />
        ))}
      </div>
      <TextField
        label="Other keys"
        placeholder="e.g. above=9000; vertical=12@200"
        value={keys.more}
        read={readKeys}
        onChange={(text) => setKey("more", text)}
      />
    </Section>
  );
}
