import { Button, Field, ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useLayout } from "./layout";

interface ProgressProps {
  readonly label: string;
  /** The fraction done, where it is known. */
  readonly share?: number;
  readonly onCancel: () => void;
}

/** Work that is going on, with a way to stop it. */
export function Progress({ label, share, onCancel }: ProgressProps): ReactElement {
  return (
    <div className={useLayout().row}>
      <Field label={`${label}…`} size="small" style={{ flex: "1 1 0", overflowWrap: "anywhere" }}>
        <ProgressBar value={share} thickness="large" />
      </Field>
      <Button onClick={onCancel}>Cancel</Button>
    </div>
  );
}
