import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { attempt, ShearLagError } from "../../../core/errors";
import { blocksOf } from "../../../core/forces/blocks";
import { headOf } from "../../../files/forces/assignment";
import type { Row } from "../../../files/xlsx/readSheets";
import { FileButton } from "../../ui/FileButton";
import { useLayout } from "../../ui/layout";
import { Section } from "../../ui/Section";
import { type Forces, selectedForces } from "../actions/importForces";
import type { SheetPort } from "../port";
import { ForceFile } from "./ForceFile";
import { ForcesForm } from "./ForcesForm";
import { useAction } from "./useAction";

type Source = Forces | { readonly name: string; readonly source: File | Row[] };

/** A range of another program's forces is treated as a file, so that its columns can be assigned. */
function sourceOf(forces: Forces): Source {
  if (!(attempt(() => blocksOf(forces.cells)) instanceof ShearLagError)) return forces;
  const rows = forces.cells.map((row) =>
    row.map((cell) => (typeof cell === "number" ? cell : String(cell ?? ""))),
  );
  return headOf(rows) ? { name: forces.title, source: rows } : forces;
}

export function ImportSection({ sheet }: { readonly sheet: SheetPort }): ReactElement {
  const layout = useLayout();
  // Each source gets a new form, so that an axis or a pier does not carry over to other forces.
  const [{ source, key }, setOpened] = useState<{ source?: Source; key: number }>({ key: 0 });
  const { run, report } = useAction();

  const open = (read: () => Promise<Source>): void =>
    run(async () => {
      setOpened({ key });
      setOpened({ source: await read(), key: key + 1 });
      return undefined;
    });

  return (
    <Section title="Factored forces">
      <p className={layout.note}>
        ETABS pier forces, a table of Case, N, V, M, or another program's forces, as .xlsx or CSV.
      </p>
      <div className={layout.fields}>
        <FileButton
          accept=".csv,.tsv,.txt,.xlsx,.xlsm"
          onOpen={([file]) => open(async () => ({ name: file.name, source: file }))}
        >
          Open file…
        </FileButton>
        <Button onClick={() => open(() => selectedForces(sheet).then(sourceOf))}>Read selection</Button>
      </div>
      {report}
      {source &&
        ("source" in source ? (
          <ForceFile key={key} {...source}>
            {(forces) => <ForcesForm sheet={sheet} forces={forces} />}
          </ForceFile>
        ) : (
          <ForcesForm key={key} sheet={sheet} forces={source} />
        ))}
    </Section>
  );
}
