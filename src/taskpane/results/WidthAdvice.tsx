import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { crackingPush, designWidths, widthAtStrength, type NamedWidth } from "../../core/checks/advice";
import { readOptions, type CheckOptions } from "../../core/checks/options";
import { attempt, invalid, ShearLagError } from "../../core/errors";
import { widthAtDrift } from "../../core/nonlinear";
import { percent } from "../../core/nonlinear/checks";
import { parseCode, type Code } from "../../core/strength/codes";
import { ELASTIC } from "../../core/width/methods";
import type { Study } from "../../core/width/sweep";
import { historyInput, type WallHistoryInput } from "../../functions/jobs/wallHistoryJob";
import { optionsText } from "../check/settings";
import { usePaneState } from "../state/context";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { conditionUnder, widthOf } from "./analysis";
import { answerTo, outcomeOf } from "./answers";
import { conditionText, detailOf, shearReason, strengthReason, WARNINGS } from "./adviceWording";
import type { ViewProps } from "./elasticViews";
import { usePushover } from "./usePushover";
import { lengthIn } from "./wording";

const USES = {
  service: "Stiffness and service stress",
  strength: "Strength",
  shear: "Capacity-design shear",
};

const useStyles = makeStyles({
  row: { padding: "4px 0 6px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  head: { display: "flex", alignItems: "baseline", justifyContent: "space-between", columnGap: "8px" },
  value: { ...typographyStyles.subtitle2, color: tokens.colorBrandForeground1, whiteSpace: "nowrap" },
  condition: { marginTop: "6px" },
});

interface RowProps {
  readonly use: string;
  /** Absent until what `children` asks for is done. */
  readonly width?: string;
  readonly children: ReactNode;
}

function Row({ use, width, children }: RowProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  return (
    <div role="group" aria-label={use} className={styles.row}>
      <div className={styles.head}>
        <h2 className={layout.heading}>{use}</h2>
        <span className={styles.value}>{width}</span>
      </div>
      <p className={layout.note}>{children}</p>
    </div>
  );
}

/** The two design widths, while something that they need is missing. */
const Waiting = ({ children }: { readonly children: ReactNode }): ReactElement => (
  <>
    <Row use={USES.strength}>{children}</Row>
    <Row use={USES.shear}>It is the wider of the code's width and that by analysis.</Row>
  </>
);

interface DesignProps extends ViewProps {
  readonly code: Code;
  readonly options: CheckOptions;
}

function DesignRows({
  study,
  code,
  options,
  analysed,
}: DesignProps & { readonly analysed: NamedWidth }): ReactElement {
  const byCode = { name: code.name, width: widthAtStrength(study, code.method) };
  const { strength, shear } = designWidths(byCode, analysed, options.width);
  return (
    <>
      <Row use={USES.strength} width={lengthIn(study, strength.width)}>
        {strengthReason(study, code, strength)}
      </Row>
      <Row use={USES.shear} width={lengthIn(study, shear.width)}>
        {shearReason(study, shear)}
      </Row>
    </>
  );
}

/** A pushover is slow, so it runs only when asked. */
function CrackedRows({
  input,
  flange,
  ...design
}: DesignProps & { readonly input: WallHistoryInput; readonly flange: number }): ReactElement {
  const { history, progress, problem, start, cancel } = usePushover(input);
  const [drift] = input.drifts;
  const width = history && attempt(() => widthAtDrift(design.study.wall, history, drift, flange));
  if (typeof width === "number") return <DesignRows {...design} analysed={{ name: "cracked", width }} />;
  if (width) return <Waiting>{width.message}</Waiting>;
  const isRunning = progress !== undefined;
  return (
    <Waiting>
      {problem ?? `The check uses the cracked width at ${percent(drift)} drift.`}{" "}
      <Button size="small" onClick={isRunning ? cancel : start}>
        {isRunning ? `Cancel (${Math.round(100 * progress)}% done)` : "Find the cracked width"}
      </Button>
    </Waiting>
  );
}

/** The rows for strength and for shear. Throws if an option is wrong or missing. */
function designRows(study: Study, code: Code, optionsAsText: string): ReactElement {
  const options = readOptions(code, optionsAsText);
  const method = options.width?.method;
  const push = method === "cracked" && crackingPush(study);
  if (push) {
    if (!options.drift) throw invalid("The cracked width needs the design drift. Give it under Check.");
    const input = historyInput(study.wall, study.loads.N, push.toward, [options.drift]);
    return <CrackedRows {...{ study, code, options, input }} flange={push.index} />;
  }
  const analysed = { name: ELASTIC.name, width: answerTo(study, "widthAtStrength") };
  return <DesignRows {...{ study, code, options, analysed }} />;
}

/** Which width to use for what, by the chosen code and the options of the check. */
export function WidthAdvice({ study }: ViewProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const settings = usePaneState(({ check }) => check) ?? {};
  const [elastic, modifier, condition] = [
    widthOf(study),
    outcomeOf(study, "stiffness"),
    conditionUnder(study, settings.code),
  ];
  const rows =
    settings.code && attempt(() => designRows(study, parseCode(settings.code), optionsText(settings)));
  const intent = condition && WARNINGS[condition.state]?.intent;
  return (
    <div>
      <div role="status" aria-label="Effective width">
        {elastic instanceof ShearLagError ? (
          <Row use={USES.service}>{elastic.message}</Row>
        ) : (
          <Row use={USES.service} width={lengthIn(study, elastic.width)}>
            {detailOf(study, elastic)}
            {typeof modifier === "number" &&
              ` In a frame model, multiply the gross EI by ${modifier.toPrecision(2)} and turn shear deformation off.`}
          </Row>
        )}
      </div>
      {!rows || rows instanceof ShearLagError ? (
        <Waiting>{rows?.message ?? "Choose a design code, at the top of the pane."}</Waiting>
      ) : (
        rows
      )}
      {condition && (
        <div className={styles.condition}>
          {intent ? (
            <Notice intent={intent}>{conditionText(study, condition)}</Notice>
          ) : (
            <p className={layout.note}>{conditionText(study, condition)}</p>
          )}
        </div>
      )}
    </div>
  );
}
