import { Button, makeStyles } from "@fluentui/react-components";
import { AddRegular } from "@fluentui/react-icons/svg/add";
import { DeleteRegular } from "@fluentui/react-icons/svg/delete";
import { useRef, type ReactElement } from "react";
import { Choice } from "../ui/Choice";
import { useLayout } from "../ui/layout";

const useStyles = makeStyles({
  bar: { display: "grid", gridTemplateColumns: "1fr auto auto", alignItems: "end", columnGap: "8px" },
  empty: { display: "flex" },
});

interface EntryPickerProps {
  readonly noun: string;
  /** One for each entry, absent where it has none. */
  readonly names: readonly (string | undefined)[];
  readonly index: number;
  readonly limit: number;
  readonly onSelect: (index: number) => void;
  /** Absent while there is no place for another. */
  readonly onAdd?: () => void;
  readonly onRemove: () => void;
}

/** Chooses, adds and deletes the entries of a list that is edited one entry at a time. */
export function EntryPicker(props: EntryPickerProps): ReactElement {
  const { noun, names, index, limit, onSelect, onAdd, onRemove } = props;
  const [layout, styles] = [useLayout(), useStyles()];
  const addButton = useRef<HTMLButtonElement>(null);
  const [hasEntries, isFull] = [names.length > 0, names.length >= limit];
  const remove = (): void => {
    onRemove();
    if (names.length === 1) addButton.current?.focus();
  };
  return (
    <>
      <div className={hasEntries ? styles.bar : styles.empty}>
        {hasEntries && (
          <Choice
            label={`Selected ${noun}`}
            value={index}
            options={names.map((name, i) => [i, `${i + 1} of ${names.length}${name ? `: ${name}` : ""}`])}
            onChange={onSelect}
          />
        )}
        <Button ref={addButton} icon={<AddRegular />} disabledFocusable={isFull || !onAdd} onClick={onAdd}>
          Add {noun}
        </Button>
        {hasEntries && (
          <Button
            aria-label={`Delete ${noun}`}
            title={`Delete ${noun}`}
            icon={<DeleteRegular />}
            onClick={remove}
          />
        )}
      </div>
      {isFull && <p className={layout.note}>A wall may have {limit} at most.</p>}
    </>
  );
}
