import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import type { Diagram } from "../../report/diagram";
import { interactionFigure } from "../../report/figures/interaction";
import { placeOf, type ShownFinding } from "../../report/findings";
import { toneOf } from "../../report/parts";
import type { WallReport } from "../../report/wallReport";
import { INK } from "../ui/ink";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { Section } from "../ui/Section";
import { useWidth } from "../ui/useWidth";
import { Disclosure } from "./Disclosure";

// One wall's checks. Nothing here reads the pane's state, so any wall's report can be shown.

const INTENTS = { pass: "success", FAIL: "error", incomplete: "warning" } as const;

const useStyles = makeStyles({
  verdict: { ...typographyStyles.subtitle2, display: "block" },
  name: { flexGrow: 1 },
  ratio: { flexShrink: 0, fontVariantNumeric: "tabular-nums" },
  status: {
    ...typographyStyles.caption1Strong,
    flexShrink: 0,
    minWidth: "30px",
    padding: "1px 4px",
    borderRadius: "4px",
    textAlign: "center",
  },
  good: {
    color: tokens.colorStatusSuccessForeground2,
    backgroundColor: tokens.colorStatusSuccessBackground1,
  },
  bad: { color: tokens.colorStatusDangerForeground2, backgroundColor: tokens.colorStatusDangerBackground2 },
  open: {
    color: tokens.colorStatusWarningForeground2,
    backgroundColor: tokens.colorStatusWarningBackground1,
  },
  steps: {
    ...typographyStyles.caption1,
    margin: 0,
    padding: 0,
    listStyleType: "none",
    overflowWrap: "anywhere",
  },
  step: { padding: "3px 0 3px 16px", textIndent: "-16px", "& div": { textIndent: 0 } },
});

function VerdictNotice({ report }: { readonly report: WallReport }): ReactElement {
  const { verdict, code, reason, findings } = report;
  const lacking = verdict === "incomplete" && findings.find(({ isNeeded }) => isNeeded);
  return (
    <Notice intent={INTENTS[verdict]}>
      <strong className={useStyles().verdict}>{`Verdict by ${code}: ${verdict}`}</strong>
      {reason}
      {lacking && (
        <div>
          <b>{lacking.check}:</b> {lacking.notes}
        </div>
      )}
    </Notice>
  );
}

function FindingRow({ finding }: { readonly finding: ShownFinding }): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const { check, status, isNeeded, ratio, clause, notes, steps } = finding;
  const tone = status === "not checked" && !isNeeded ? undefined : toneOf(status);
  const summary = (
    <>
      <span className={styles.name}>{check}</span> <span className={styles.ratio}>{ratio}</span>{" "}
      <span className={mergeClasses(styles.status, tone && styles[tone])}>{status}</span>
    </>
  );
  return (
    <Disclosure summary={summary}>
      <p className={layout.text}>{`${placeOf(finding)} ${notes}`}</p>
      {clause && <p className={layout.note}>{clause}</p>}
      {steps.length > 0 && (
        <ol className={styles.steps} aria-label={`Working of ${check}`}>
          {steps.map(({ symbol, formula, numbers, value, basis }, i) => (
            <li key={i} className={styles.step}>
              <strong>{symbol}</strong> = {formula ?? value}
              {numbers && <div>= {numbers}</div>}
              {formula && <div>= {value}</div>}
              {basis && <div className={layout.note}>{basis}</div>}
            </li>
          ))}
        </ol>
      )}
    </Disclosure>
  );
}

const FindingList = ({ findings }: { readonly findings: readonly ShownFinding[] }): ReactElement => (
  <div>
    {findings.map((finding) => (
      <FindingRow key={finding.check} finding={finding} />
    ))}
  </div>
);

/** The same drawing as on the calculation sheet, in the pane's colours. */
function InteractionDiagram({ diagram }: { readonly diagram: Diagram }): ReactElement {
  const width = useWidth();
  const { svg } = useMemo(
    () => interactionFigure(diagram, { width, height: Math.min(width, 380) }, INK),
    [diagram, width],
  );
  return <div dangerouslySetInnerHTML={{ __html: svg.markup }} />;
}

/** The verdict, the checks with the worst first, and the interaction diagram. */
export function ReportView({ report }: { readonly report: WallReport }): ReactElement {
  const { findings, diagram } = report;
  const isRanked = ({ status, isNeeded }: ShownFinding): boolean =>
    isNeeded || status === "pass" || status === "FAIL";
  return (
    <>
      <VerdictNotice report={report} />
      <Section title="Checks, worst first">
        <FindingList findings={findings.filter(isRanked)} />
      </Section>
      <Section title="Interaction diagram" note={typeof diagram === "string" ? diagram : diagram.caption}>
        {typeof diagram !== "string" && <InteractionDiagram diagram={diagram} />}
      </Section>
      {!findings.every(isRanked) && (
        <Section title="Left to you, and information">
          <FindingList findings={findings.filter((finding) => !isRanked(finding))} />
        </Section>
      )}
    </>
  );
}
