import { Button } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import type { ReportedWall } from "../../report/contents";
import { CalculationButtons } from "../check/CalculationButtons";
import { ReportView } from "../check/ReportView";
import type { SheetPort } from "../sheet/port";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";

interface WallPageProps {
  readonly sheet: SheetPort;
  readonly wall: ReportedWall;
  readonly onBack: () => void;
  /** Absent for a wall that has no description. */
  readonly onSketch?: () => void;
}

/** One wall of the building: its checks and its calculation sheet. */
export function WallPage({ sheet, wall, onBack, onSketch }: WallPageProps): ReactElement {
  const layout = useLayout();
  const back = useRef<HTMLButtonElement>(null);
  useEffect(() => back.current?.focus(), []);
  return (
    <div className={layout.page} onKeyDown={({ key }) => key === "Escape" && onBack()}>
      <div className={layout.column}>
        <div className={layout.fields}>
          <Button ref={back} onClick={onBack}>
            Back to the plan
          </Button>
          {onSketch && <Button onClick={onSketch}>Show the sketch</Button>}
        </div>
        <h2 className={layout.heading}>{wall.name}</h2>
        {onSketch && (
          <p className={layout.note}>
            It is now in the sketch, where Undo brings back your earlier wall. Changes there do not reach the
            building.
          </p>
        )}
      </div>
      {"report" in wall ? (
        <>
          <ReportView report={wall.report} />
          <CalculationButtons sheet={sheet} name={wall.name} walls={async () => [wall]} />
        </>
      ) : (
        <Notice intent="warning">{`Not checked: ${wall.reason}`}</Notice>
      )}
    </div>
  );
}
