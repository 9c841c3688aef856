import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";

/** The few arrangements that every view is made of. */
export const useLayout = makeStyles({
  page: { display: "flex", flexDirection: "column", rowGap: "20px", minWidth: 0 },
  column: { display: "flex", flexDirection: "column", rowGap: "8px", minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  fields: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(128px, 1fr))",
    alignItems: "start",
    gap: "8px",
  },
  wide: { gridColumn: "span 2" },
  heading: { ...typographyStyles.body1Strong, margin: 0, overflowWrap: "anywhere" },
  text: { ...typographyStyles.body1, margin: 0, overflowWrap: "anywhere" },
  note: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground3,
    margin: 0,
    overflowWrap: "anywhere",
  },
  control: { minWidth: 0, "& select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" } },
});
