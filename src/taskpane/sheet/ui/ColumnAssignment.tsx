import { Fragment, type ReactElement, useState } from "react";
import { isNumberRole, QUANTITIES } from "../../../core/forces/headings";
import { COMMON_UNITS, parseUnit } from "../../../core/wall/units";
import {
  likelyColumns,
  type AssignedRole,
  type Assignment,
  type Source,
  type TableHead,
} from "../../../files/forces/assignment";
import { Choice, optionsOf, UNCHOSEN, type Option } from "../../ui/Choice";
import { useLayout } from "../../ui/layout";

const FORCES = [
  ["N", "Axial force", "Compression", "Tension"],
  ["V2", "Shear V2", "Towards +2", "Towards −2"],
  ["M3", "Moment M3", "Compresses +2", "Compresses −2"],
  ["V3", "Shear V3", "Towards +3", "Towards −3"],
  ["M2", "Moment M2", "Compresses +3", "Compresses −3"],
] as const;
const LABELS = [
  ["case", "Load case"],
  ["pier", "Wall or cut"],
  ["story", "Storey"],
  ["location", "Top or bottom"],
  ["step", "Max or min"],
  ["caseType", "Case type"],
  ["elevation", "Elevation"],
] as const;
const MEASURES = ["force", "moment", "length"] as const;
const MORE_UNITS = { force: ["kgf", "lb"], moment: ["kN·mm", "N·mm", "kgf·m", "kip·in"], length: [] };

interface Draft {
  readonly sources: Assignment;
  /** For the columns that state none. */
  readonly units: Readonly<Partial<Record<(typeof MEASURES)[number], string>>>;
}

interface Props {
  readonly head: TableHead;
  /** Hears the assignment once it is complete, and `undefined` while it is not. */
  readonly onChange: (assignment: Assignment | undefined) => void;
}

const entriesOf = (sources: Assignment): [AssignedRole, Source][] =>
  (Object.entries(sources) as [AssignedRole, Source?][]).filter(
    (entry): entry is [AssignedRole, Source] => entry[0] !== "T" && !!entry[1],
  );

/** Asks which column is which. No sign or unit has a default: a wrong guess would give plausible numbers. */
export function ColumnAssignment({ head, onChange }: Props): ReactElement {
  const layout = useLayout();
  const [draft, setDraft] = useState<Draft>(() => ({ sources: likelyColumns(head), units: {} }));
  const { sources, units } = draft;
  const lackedBy = ([role, { column }]: [AssignedRole, Source]): (typeof MEASURES)[number] | undefined =>
    isNumberRole(role) && !parseUnit(head.columns[column].unit ?? "") ? QUANTITIES[role] : undefined;

  function update(next: Draft): void {
    setDraft(next);
    const entries = entriesOf(next.sources).map((entry) => {
      const lacked = lackedBy(entry);
      const [role, source] = entry;
      const isSigned = source.isReversed !== undefined || !FORCES.some(([force]) => force === role);
      const unit = lacked && next.units[lacked];
      return { role, source: { ...source, unit }, isComplete: isSigned && (!lacked || unit !== undefined) };
    });
    const isComplete = next.sources.N && entries.every((entry) => entry.isComplete);
    onChange(isComplete ? Object.fromEntries(entries.map(({ role, source }) => [role, source])) : undefined);
  }
  const set = (role: AssignedRole, source?: Source): void =>
    update({ units, sources: { ...sources, [role]: source } });

  const columns: Option<number | undefined>[] = [
    [undefined, "None"],
    ...head.columns
      .map(({ name }, index) => [index, name || `Column ${index + 1}`] as const)
      .filter(
        ([index, name]) =>
          head.columns.findIndex((column) => column.name === name) === index || !head.columns[index].name,
      ),
  ];
  const columnChoice = (role: AssignedRole, label: string): ReactElement => (
    <Choice
      key={role}
      label={label}
      value={sources[role]?.column}
      options={columns}
      onChange={(column) => set(role, column === undefined ? undefined : { column })}
    />
  );

  return (
    <>
      <p className={layout.note}>
        Axis 2 is a direction in plan that you choose below, and axis 3 is a quarter turn anticlockwise from
        it. A shear is the push on the wall above the section. Moments must be about the centroid. Check each
        sign on a simple load case.
      </p>
      {FORCES.map(([role, label, usual, opposite]) => (
        <div key={role} className={layout.fields}>
          {columnChoice(role, label)}
          {sources[role] && (
            <Choice<boolean | undefined>
              label={`Positive ${role}`}
              value={sources[role].isReversed}
              options={[UNCHOSEN, [false, usual], [true, opposite]]}
              onChange={(isReversed) => set(role, { ...(sources[role] as Source), isReversed })}
            />
          )}
        </div>
      ))}
      <div className={layout.fields}>
        {MEASURES.map((measure) => (
          <Fragment key={measure}>
            {entriesOf(sources).some((entry) => lackedBy(entry) === measure) && (
              <Choice<string | undefined>
                label={`Unit of ${measure}`}
                value={units[measure]}
                options={[UNCHOSEN, ...optionsOf([...COMMON_UNITS[measure], ...MORE_UNITS[measure]])]}
                onChange={(unit) => update({ sources, units: { ...units, [measure]: unit } })}
              />
            )}
          </Fragment>
        ))}
        {LABELS.map(([role, label]) => columnChoice(role, label))}
      </div>
    </>
  );
}
