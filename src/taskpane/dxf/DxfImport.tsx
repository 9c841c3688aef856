import { ArrowUploadRegular } from "@fluentui/react-icons/svg/arrow-upload";
import { useRef, useState, type ReactElement, type ReactNode } from "react";
import type { Description } from "../../core/wall/description";
import { usePaneState } from "../state/context";
import { FileButton } from "../ui/FileButton";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { DxfForm } from "./DxfForm";

type Stage =
  | { readonly kind: "open"; readonly file: File; readonly key: number }
  | { readonly kind: "success"; readonly message: string; readonly imported: Description };

interface DxfImportProps {
  readonly onImport: (description: Description) => void;
  /** Buttons that share its row. */
  readonly children: ReactNode;
}

export function DxfImport({ onImport, children }: DxfImportProps): ReactElement {
  const layout = useLayout();
  const description = usePaneState((state) => state.description);
  const button = useRef<HTMLButtonElement>(null);
  const [stage, setStage] = useState<Stage>();

  const open = ([file]: File[]): void =>
    setStage({ kind: "open", file, key: stage?.kind === "open" ? stage.key + 1 : 0 });
  const close = (next?: Stage): void => {
    setStage(next);
    button.current?.focus();
  };

  return (
    <>
      <div className={layout.row}>
        {children}
        <FileButton buttonRef={button} icon={<ArrowUploadRegular />} accept=".dxf" onOpen={open}>
          Import DXF
        </FileButton>
      </div>
      {stage?.kind === "open" && (
        <DxfForm
          // The thickness that it holds is in the wall's units.
          key={`${stage.key} ${description.units}`}
          file={stage.file}
          onCancel={() => close()}
          onImport={(imported, message) => {
            onImport(imported);
            close({ kind: "success", message, imported });
          }}
        />
      )}
      {stage?.kind === "success" && stage.imported === description && (
        <Notice intent={stage.kind}>{stage.message}</Notice>
      )}
    </>
  );
}
