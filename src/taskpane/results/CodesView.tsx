import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDownRegular } from "@fluentui/react-icons/svg/chevron-down";
import { ChevronRightRegular } from "@fluentui/react-icons/svg/chevron-right";
import { memo, useState, type ReactElement } from "react";
import { ruleWorking, type Comparison } from "../../core/width/compare";
import { effectiveWidth } from "../../core/width/effectiveWidth";
import { ELASTIC } from "../../core/width/methods";
import type { Study } from "../../core/width/sweep";
import { ShearLagError } from "../../core/errors";
import { Chart } from "../charts/Chart";
import { ruleOf } from "../check/settings";
import { usePaneState } from "../state/context";
import { useLayout } from "../ui/layout";
import { Section } from "../ui/Section";
import { comparisonChart, comparisonOf } from "./elasticCharts";
import { useTableStyles } from "./table";
import { capacitySummary, codesSummary, figure, methodSummary, signedPercent } from "./wording";

const INDENT = "20px";

const useStyles = makeStyles({
  opener: {
    minWidth: 0,
    padding: 0,
    border: "none",
    fontWeight: tokens.fontWeightSemibold,
    textAlign: "start",
  },
  chevron: { width: "16px", height: "16px", fontSize: "16px" },
  details: { marginTop: "-6px", paddingLeft: INDENT, paddingBottom: "2px" },
  working: {
    marginTop: "4px",
    padding: "6px 8px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    "& p": { margin: 0, overflowWrap: "anywhere" },
  },
  step: { paddingLeft: "12px" },
});

interface OpenerProps {
  readonly name: string;
  readonly isOpen: boolean;
  readonly setOpen: (isOpen: boolean) => void;
}

// Memoised, since a drag redraws the table at every move.
const Opener = memo(function Opener({ name, isOpen, setOpen }: OpenerProps): ReactElement {
  const styles = useStyles();
  return (
    <Button
      size="small"
      appearance="transparent"
      className={styles.opener}
      icon={{
        className: styles.chevron,
        children: isOpen ? <ChevronDownRegular /> : <ChevronRightRegular />,
      }}
      aria-expanded={isOpen}
      onClick={() => setOpen(!isOpen)}
    >
      {name}
    </Button>
  );
});

interface RowProps {
  readonly study: Study;
  readonly row: Comparison;
}

function Working({ study, row }: RowProps): ReactElement {
  const styles = useStyles();
  const { method, result, capacity } = row;
  const { wall, loads, flange } = study;
  const isRefused = result instanceof ShearLagError;
  const lines = [
    method === ELASTIC && !isRefused
      ? "The force in the flange, over its thickness times the stress at the junction."
      : methodSummary(row),
    // A working cannot cross from the worker, and a rule is quick to apply again.
    ...(isRefused || !method.rule ? [] : ruleWorking(wall, effectiveWidth(wall, method, loads, flange))),
    ...(capacity instanceof ShearLagError && !isRefused ? [`No Mn: ${capacity.message}`] : []),
  ];
  return (
    <div className={styles.working}>
      {lines.map((line, i) => (
        <p key={i} className={line.startsWith(" ") ? styles.step : undefined}>
          {line}
        </p>
      ))}
    </div>
  );
}

function MethodRows({ study, row }: RowProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const [isOpen, setOpen] = useState(false);
  const { method, result, ratio, capacity } = row;
  const { length, moment } = study.wall.units;
  const isRefused = result instanceof ShearLagError;
  return (
    <tbody>
      <tr>
        <th scope="row">
          <Opener name={method.name} isOpen={isOpen} setOpen={setOpen} />
        </th>
        <td>{isRefused ? "n/a" : figure(result.width, length)}</td>
        <td>{ratio instanceof ShearLagError ? "n/a" : signedPercent(ratio)}</td>
        {capacity !== undefined && (
          <td>{capacity instanceof ShearLagError ? "n/a" : figure(capacity, moment)}</td>
        )}
      </tr>
      <tr>
        <td colSpan={capacity === undefined ? 3 : 4}>
          <div className={styles.details}>
            <p className={layout.note}>
              {!isRefused && `Governed by ${result.limit}. `}
              {method.clause} ({method.status})
            </p>
            {isOpen && <Working study={study} row={row} />}
          </div>
        </td>
      </tr>
    </tbody>
  );
}

export function CodesView({ study }: { readonly study: Study }): ReactElement {
  const [layout, { table }] = [useLayout(), useTableStyles()];
  const rule = usePaneState(({ check }) => ruleOf(check));
  const rows = comparisonOf(study);
  const { length, moment } = study.wall.units;
  const hasCapacity = rows[0].capacity !== undefined;
  return (
    <>
      <Section title="Code comparison">
        <Chart chart={comparisonChart(study, rule)} />
        <p className={layout.text}>
          {codesSummary(rows)} {capacitySummary(rows, moment)}
        </p>
        <p className={layout.note}>
          A narrower width gives a lower flexural strength, and so understates the capacity-design shear.
          {!hasCapacity &&
            " Add fc, fy and vertical steel under Materials to see the strength by each width."}
        </p>
      </Section>
      <Section
        title="Limits and sources"
        note="Open a row for its working. H is the wall's height, and h the height above the section. No rule was read in the printed standard: check the clause before you rely on it."
      >
        <table className={table}>
          <thead>
            <tr>
              <th scope="col">Method</th>
              <th scope="col">Width ({length.label})</th>
              <th scope="col">Against elastic</th>
              {hasCapacity && <th scope="col">Mn ({moment.label})</th>}
            </tr>
          </thead>
          {rows.map((row) => (
            <MethodRows key={row.method.name} study={study} row={row} />
          ))}
        </table>
      </Section>
    </>
  );
}
