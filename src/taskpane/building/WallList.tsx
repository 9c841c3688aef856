import { Button, Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Choice } from "../ui/Choice";
import { useLayout } from "../ui/layout";
import { Section } from "../ui/Section";
import type { Grouping } from "./jobs";
import { Swatch } from "./Plan";
import { resultText, toneOf } from "./tones";
import type { BuildingState, ListedWall } from "./useBuilding";

const RULES = [
  ["group", "Legs that touch"],
  ["pier", "Each pier label"],
] as const;

const useStyles = makeStyles({
  list: {
    listStyle: "none",
    margin: 0,
    padding: 0,
    maxHeight: "280px",
    overflowY: "auto",
    scrollbarWidth: "thin",
  },
  item: {
    display: "flex",
    alignItems: "center",
    position: "relative",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  open: {
    flexGrow: 1,
    minWidth: 0,
    display: "grid",
    gridTemplateColumns: "1fr auto",
    columnGap: "8px",
    padding: "4px",
    textAlign: "left",
    overflowWrap: "anywhere",
  },
  own: { gridColumn: "span 2" },
  why: { gridColumn: "span 2", overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});

interface WallListProps {
  readonly building: BuildingState;
  readonly isBusy: boolean;
  readonly onOpen: (wall: ListedWall) => void;
  readonly onRegroup: (grouping: Grouping) => void;
}

function whyOf({ summary, entry }: ListedWall): string | undefined {
  if (!summary) return entry.reason;
  return summary.verdict === "incomplete"
    ? summary.reasons[0]
    : [summary.check, summary.story].filter((part) => part !== "").join(", ");
}

export function WallList({
  building: { walls, opened, tick },
  isBusy,
  onOpen,
  onRegroup,
}: WallListProps): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const { by = "group", groups = [] } = opened.grouping;
  const ticked = walls.filter(({ isTicked }) => isTicked);
  const labels = [...new Set(ticked.flatMap(({ entry }) => entry.labels ?? []))];
  const canRegroup = opened.model?.kind === "plan" && walls.some(({ entry }) => entry.labels?.length);
  const regroup = (made: string[][]): void =>
    onRegroup({
      by,
      groups: [
        ...groups
          .map((group) => group.filter((label) => !labels.includes(label)))
          .filter((group) => group.length > 0),
        ...made,
      ],
    });
  return (
    <Section title="Walls, worst first">
      <ul className={styles.list} aria-label="Walls">
        {walls.map((wall) => (
          <li key={wall.index} className={styles.item}>
            <Checkbox
              aria-label={`Tick ${wall.name}`}
              checked={wall.isTicked}
              onChange={(_, { checked }) => tick([wall.name], checked === true)}
            />
            <Button
              appearance="subtle"
              size="small"
              className={styles.open}
              data-index={wall.index}
              disabledFocusable={isBusy}
              onClick={() => onOpen(wall)}
            >
              <b>{wall.name}</b>
              <span>
                {resultText(wall.summary)} <Swatch tone={toneOf(wall.summary)} />
              </span>
              <span className={`${layout.note} ${styles.why}`}>{whyOf(wall)}</span>
              {wall.keys[0] && (
                <span className={`${layout.note} ${styles.own}`}>Its own: {wall.keys[0]}</span>
              )}
            </Button>
          </li>
        ))}
      </ul>
      {ticked.length > 0 && (
        <div className={layout.row}>
          <Button
            size="small"
            onClick={() =>
              tick(
                ticked.map(({ name }) => name),
                false,
              )
            }
          >
            Untick all
          </Button>
          {canRegroup && (
            <>
              <Button
                size="small"
                disabled={isBusy || ticked.length < 2 || labels.length < 2}
                onClick={() => regroup([labels])}
              >
                Join into one
              </Button>
              <Button
                size="small"
                disabled={isBusy || labels.length < 2}
                onClick={() => regroup(labels.map((label) => [label]))}
              >
                Split by label
              </Button>
            </>
          )}
        </div>
      )}
      {canRegroup && (
        <Choice
          label="One wall is"
          hint="Tick walls to join or split them."
          value={by}
          options={RULES}
          onChange={(rule) => onRegroup({ by: rule })}
        />
      )}
    </Section>
  );
}
