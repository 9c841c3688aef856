import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { describeAsText } from "../../core/wall/writeDescription";
import { checkUnchanged, type ChosenForces, withStoreys } from "../sheet/actions/importForces";
import { insertWall } from "../sheet/actions/insertWall";
import type { Outcome } from "../sheet/actions/outcome";
import type { SheetPort } from "../sheet/port";
import { useAction } from "../sheet/ui/useAction";
import { renaming } from "../sheet/ui/useWallInsertion";
import { usePaneState, useStore } from "../state/context";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { Progress } from "../ui/Progress";
import { Section } from "../ui/Section";
import { checkTableRequest } from "./actions";
import { CalculationButtons } from "./CalculationButtons";
import { ReportView } from "./ReportView";
import { optionsText } from "./settings";
import { useCheck } from "./useCheck";
import { useRangeChange } from "./useRangeChange";

interface Props {
  readonly sheet: SheetPort;
  readonly code: string;
  readonly chosen: ChosenForces;
}

/** Checks the sketch, which must be a wall, and offers what can be made of the result. */
export function CheckResults({ sheet, code, chosen }: Props): ReactElement {
  const [layout, store] = [useLayout(), useStore()];
  const { name, description, loads, check = {} } = usePaneState();
  const { forces, axis2, pier } = chosen;
  const options = [optionsText(check), `direction=${loads.direction}`].filter(Boolean).join("; ");
  // The storey table is a new array at each render, so the memo depends on its text.
  const storeys = JSON.stringify(chosen.storeys ?? null);
  const input = useMemo(
    () => ({
      wall: describeAsText(description),
      forces: withStoreys(forces, JSON.parse(storeys) ?? undefined),
      code,
      options,
      axis2,
      pier,
    }),
    [description, forces, storeys, code, options, axis2, pier],
  );
  const { report, problem, isCancelled, cancel, restart } = useCheck(input);
  const hasChanged = useRangeChange(sheet, forces);
  const action = useAction();

  if (hasChanged)
    return (
      <Notice intent="warning">{`${forces.title} has changed. Select it and read it again for a verdict.`}</Notice>
    );
  if (problem && !isCancelled) return <Notice intent="error">{problem}</Notice>;
  if (problem)
    return (
      <div className={layout.column}>
        <Notice intent="info">{problem}</Notice>
        <Button onClick={restart}>Check again</Button>
      </div>
    );
  if (!report) return <Progress label="Checking" onCancel={cancel} />;

  async function insertTable(): Promise<Outcome> {
    const request = await checkTableRequest(sheet, chosen, { code, options, axis2, pier });
    return insertWall(sheet, store.getState(), { ...request, onNamed: renaming(store) });
  }
  return (
    <>
      <ReportView report={report} />
      <Section title="Live table" note="It goes on a new sheet, follows its cells and marks failures in red.">
        <Button appearance="primary" onClick={() => action.run(insertTable)}>
          Insert check table
        </Button>
        {action.report}
      </Section>
      <CalculationButtons
        sheet={sheet}
        name={name}
        walls={() => checkUnchanged(sheet, forces).then(() => [{ name, report }])}
      />
    </>
  );
}
