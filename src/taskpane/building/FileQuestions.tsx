import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../core/text/words";
import { DrawingPlan } from "../dxf/DrawingPlan";
import { doubtOf, useDrawing } from "../dxf/useDrawing";
import { ForceFile } from "../sheet/ui/ForceFile";
import { usePaneState } from "../state/context";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { Section } from "../ui/Section";
import type { Source, Unsettled } from "./jobs";

interface Props {
  readonly source: Unsettled;
  readonly onSettle: (answers: Source["answers"]) => void;
}

function DrawingQuestions({ source, onSettle }: Props): ReactElement {
  const layout = useLayout();
  const { answer, isCurrent, status, questions, answers } = useDrawing(source.file);
  if (!answer) return <>{status}</>;
  const { walls, problem, skipped } = answer;
  const unread = walls.filter(({ reason }) => reason !== undefined);
  return (
    <>
      <div className={layout.fields}>{questions}</div>
      {status}
      {walls.length > 0 && <DrawingPlan walls={walls} />}
      {problem && <Notice intent="error">{problem}</Notice>}
      {unread.length > 0 && (
        <Notice intent="warning">{`${counted(unread.length, "wall")} cannot be read. ${doubtOf(unread[0])}`}</Notice>
      )}
      <p className={layout.note}>
        The walls are named W1, W2 and so on, and take the forces of piers with those names. Give their height
        or storeys under “Other keys”. {skipped}
      </p>
      <Button
        appearance="primary"
        disabled={!isCurrent || unread.length === walls.length}
        onClick={() => onSettle(answers)}
      >
        Use these walls
      </Button>
    </>
  );
}

/** Asks what One wall asks about a drawing or about another program's forces. */
export function FileQuestions({
  onGiveUp,
  ...props
}: Props & { readonly onGiveUp: () => void }): ReactElement {
  const { file, kind, asWalls } = props.source;
  // A plate thickness is typed in the sketch's units, so it must not outlive them.
  const units = usePaneState(({ description }) => description.units);
  return (
    <Section
      title={`How to read ${file.name}`}
      note={asWalls && `If it was meant to give the walls: ${asWalls}`}
    >
      {kind === "drawing" ? (
        <DrawingQuestions key={units} {...props} />
      ) : (
        <ForceFile needsNoRows name={file.name} source={file}>
          {(_, answers) => (
            <Button appearance="primary" onClick={() => props.onSettle(answers)}>
              Use these forces
            </Button>
          )}
        </ForceFile>
      )}
      <Button onClick={onGiveUp}>Leave this file out</Button>
    </Section>
  );
}
