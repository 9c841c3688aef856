import { makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown16Regular } from "@fluentui/react-icons/svg/chevron-down";
import { ChevronRight16Regular } from "@fluentui/react-icons/svg/chevron-right";
import { useState, type ReactElement, type ReactNode } from "react";

const useStyles = makeStyles({
  whole: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  summary: {
    display: "flex",
    alignItems: "center",
    columnGap: "4px",
    minHeight: "30px",
    cursor: "pointer",
    overflowWrap: "anywhere",
    "& > svg": { flexShrink: 0 },
    "::-webkit-details-marker": { display: "none" },
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
  },
  body: { display: "flex", flexDirection: "column", rowGap: "6px", padding: "2px 0 10px" },
});

/** A line that opens. What it holds is built only then. */
export function Disclosure({
  summary,
  children,
}: {
  readonly summary: ReactNode;
  readonly children: ReactNode;
}): ReactElement {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(false);
  return (
    <details className={styles.whole} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className={styles.summary}>
        {isOpen ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
        {summary}
      </summary>
      {isOpen && <div className={styles.body}>{children}</div>}
    </details>
  );
}
