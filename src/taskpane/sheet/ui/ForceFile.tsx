import { Button } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode, useMemo, useState } from "react";
import type { DecimalMark } from "../../../core/forces/decimalMark";
import { CODE_PAGES } from "../../../files/codePages";
import type { ForceFileOptions } from "../../../files/forceFile";
import type { Assignment } from "../../../files/forces/assignment";
import type { Row } from "../../../files/xlsx/readSheets";
import { useFileJob } from "../../files/useFileJob";
import { usePaneState } from "../../state/context";
import { Choice, optionsOf, UNCHOSEN, type Option } from "../../ui/Choice";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import type { Forces } from "../actions/importForces";
import { ColumnAssignment } from "./ColumnAssignment";

const DETECT: Option<undefined> = [undefined, "Detect"];
const MARKS: readonly Option<DecimalMark | undefined>[] = [
  DETECT,
  ["point", "Point (1.5)"],
  ["comma", "Comma (1,5)"],
];
const ENCODINGS: readonly Option<string | undefined>[] = [
  DETECT,
  ...CODE_PAGES.map(({ encoding, label }) => [encoding, label] as const),
];

const choicesOf = (names: readonly string[]): Option<string | undefined>[] => [UNCHOSEN, ...optionsOf(names)];

/** The reader's messages name the command line's options, for which this form has fields. */
const withoutFlags = (message: string): string =>
  message.replace(/ \(--\w+\)/g, "").replace(/: --columns .*/s, " below.");

let sources = 0;

interface Props {
  readonly name: string;
  readonly source: File | Row[];
  /** Set where only the answers are wanted. The forces then come with no cells, and no pier is asked for. */
  readonly needsNoRows?: boolean;
  /** What to show once the file can be read. */
  readonly children: (forces: Forces, answers: ForceFileOptions) => ReactNode;
}

/** A file of forces, with a way to give or correct whatever it does not say. */
export function ForceFile({ name, source, needsNoRows, children }: Props): ReactElement {
  const layout = useLayout();
  const [id] = useState(() => ++sources);
  const [decimal, setDecimal] = useState<DecimalMark>();
  const [encoding, setEncoding] = useState<string>();
  const [sheet, setSheet] = useState<string>();
  const [pier, setPier] = useState<string>();
  const [columns, setColumns] = useState<Assignment>();
  const [isAssigning, setAssigning] = useState(false);
  const labels = usePaneState(({ description: { piers = [], above = [] } }) =>
    [...new Set([...piers, ...above.flatMap((step) => step.piers ?? [])].map((each) => each.name))].join(
      "\n",
    ),
  );
  const request = useMemo(
    () => ({
      id,
      source,
      decimal,
      encoding,
      sheet,
      columns,
      piers: needsNoRows ? undefined : (pier ?? labels).split("\n"),
    }),
    [id, source, decimal, encoding, sheet, columns, pier, labels, needsNoRows],
  );
  const { answer, isCurrent, status } = useFileJob("forces", request, name);
  const forces = useMemo(() => answer?.forces && { title: name, cells: answer.forces.cells }, [answer, name]);
  if (!answer) return <>{status}</>;

  const { problem, head, sheets, piers, isText } = answer;
  const notes = answer.forces?.notes ?? [];
  const isInDoubt =
    problem !== undefined || notes.length > 0 || decimal !== undefined || encoding !== undefined;
  const assigns = isAssigning || columns !== undefined || (problem?.includes("--columns") ?? false);
  const onSheet = (next?: string): void => {
    setSheet(next);
    setColumns(undefined);
    setAssigning(false);
  };
  return (
    <>
      {problem && (
        <Notice
          intent={/--(columns|sheet)/.test(problem) ? "warning" : "error"}
        >{`${name}: ${withoutFlags(problem)}`}</Notice>
      )}
      {notes.length > 0 && <Notice intent={isText ? "warning" : "info"}>{notes.join(" ")}</Notice>}
      <div className={layout.fields}>
        {sheets.length > 1 && (
          <Choice
            wide
            label="Sheet"
            value={sheet ?? answer.sheet}
            options={choicesOf(sheets)}
            onChange={onSheet}
          />
        )}
        {piers && <Choice wide label="Pier" value={pier} options={choicesOf(piers)} onChange={setPier} />}
        {(isText ? isInDoubt : decimal || problem?.includes("decimal mark")) && (
          <Choice label="Decimal mark" value={decimal} options={MARKS} onChange={setDecimal} />
        )}
        {isText && isInDoubt && (
          <Choice label="Encoding" value={encoding} options={ENCODINGS} onChange={setEncoding} />
        )}
      </div>
      {head && assigns && (
        <ColumnAssignment
          key={answer.sheet}
          head={head}
          onChange={(next) => {
            setAssigning(true);
            setColumns(next);
          }}
        />
      )}
      {head && assigns && !columns && <p className={layout.note}>Fill in every “Choose…” to go on.</p>}
      {status}
      {/* Until every sign is chosen there is nothing to write. A pier's name may read differently in another encoding. */}
      {forces && isCurrent && (columns || !assigns) && (
        <Fragment key={encoding}>{children(forces, { decimal, encoding, sheet, columns })}</Fragment>
      )}
      {head && !assigns && (
        <Button appearance="subtle" onClick={() => setAssigning(true)}>
          Assign columns and signs…
        </Button>
      )}
    </>
  );
}
