import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../core/text/words";
import { FileButton } from "../ui/FileButton";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { Section } from "../ui/Section";
import type { Opened } from "./jobs";

interface FilesProps {
  readonly opened: Opened;
  readonly isBusy: boolean;
  readonly onOpen: (files: readonly File[]) => void;
  readonly onClose: () => void;
}

export function FilesSection({
  opened: { model, forces, walls, problems, strays },
  isBusy,
  onOpen,
  onClose,
}: FilesProps): ReactElement {
  const layout = useLayout();
  return (
    <Section title="Files">
      <p className={layout.text}>
        <b>Walls:</b>{" "}
        {model
          ? `${model.file.name}, ${counted(walls.length, "wall")}`
          : "an ETABS model (.e2k, .$et), a DXF, a section table or a schedule"}
        <br />
        <b>Forces:</b>{" "}
        {forces ? `${forces.file.name}, ${counted(forces.rows, "row")}` : "factored pier forces (.xlsx, CSV)"}
      </p>
      {forces && forces.notes.length > 0 && <p className={layout.note}>{forces.notes.join(" ")}</p>}
      <div className={layout.row}>
        <FileButton
          multiple
          appearance={model && forces ? "secondary" : "primary"}
          disabledFocusable={isBusy}
          onOpen={onOpen}
        >
          Open files…
        </FileButton>
        <span className={layout.note} style={{ flexGrow: 1 }}>
          or drop them here
        </span>
        {(model || forces) && (
          <Button size="small" disabledFocusable={isBusy} onClick={onClose}>
            Close files
          </Button>
        )}
      </div>
      {problems.map((problem) => (
        <Notice key={problem} intent="error">
          {problem}
        </Notice>
      ))}
      {strays && <Notice intent="warning">{strays}</Notice>}
    </Section>
  );
}
