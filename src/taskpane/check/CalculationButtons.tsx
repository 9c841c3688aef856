import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ReportedWall } from "../../report/contents";
import { htmlOf } from "../../report/html";
import { TextField } from "../fields/TextField";
import type { Outcome } from "../sheet/actions/outcome";
import type { SheetPort } from "../sheet/port";
import { useAction } from "../sheet/ui/useAction";
import { useEdit, usePaneState } from "../state/context";
import { useLayout } from "../ui/layout";
import { Section } from "../ui/Section";
import { downloadCalculation, headingFor, insertCalculation } from "./actions";

interface Props {
  readonly sheet: SheetPort;
  /** Of the file and the worksheet. */
  readonly name: string;
  /** Throws if they are no longer current. */
  readonly walls: () => Promise<readonly ReportedWall[]>;
}

/** The project's name, and the two ways to get a calculation sheet. */
export function CalculationButtons({ sheet, name, walls }: Props): ReactElement {
  const layout = useLayout();
  const project = usePaneState(({ check }) => check?.project);
  const edit = useEdit("check");
  const { run, report } = useAction();
  const save = async (): Promise<Outcome> => ({
    message: downloadCalculation(name, htmlOf(headingFor(project), await walls())),
  });
  const insert = async (): Promise<Outcome> =>
    insertCalculation(sheet, name, headingFor(project), await walls());
  return (
    <Section title="Calculation sheet">
      <TextField
        label="Project"
        value={project}
        onChange={(text, gesture) => edit((old) => ({ ...old, project: text }), gesture)}
      />
      <div className={layout.row}>
        <Button onClick={() => run(save)}>Save calculation sheet</Button>
        <Button onClick={() => run(insert)}>Insert calculation sheet</Button>
      </div>
      {report}
    </Section>
  );
}
