import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chooseCode, fieldOf, openView } from "./pane";
import { click, said, savedBy, univer } from "./sheetHosts";

export const ROOT = join(__dirname, "../../..");
export const TUTORIAL = readFileSync(join(ROOT, "docs/guide/tutorial.md"), "utf8");

/** The rows of its tables: where to type, what, and what is then seen. */
export const CELL_STEPS = [...TUTORIAL.matchAll(/^\| ([A-Z]\d\S*) +\|(.*)\|(.*)\|$/gm)].map(
  ([, address, typed, seen]) => ({
    address,
    entries: [...typed.matchAll(/`([^`]+)`/g)].map(([, text]) =>
      Number.isNaN(Number(text)) ? text : Number(text),
    ),
    seen: seen.trim(),
  }),
);

/** To the digits that the tutorial prints. */
const printed = (value, seen) =>
  typeof value === "number" ? value.toFixed(seen.split(".")[1]?.length ?? 0) : value;

/** Follows the tutorial in the browser workbook, calls `onScreen` at each picture, and gives the calculation sheet. */
export async function followTutorial(page, onScreen = async (_name) => {}) {
  await univer.newSheet(page, "Tutorial");
  for (const { address, entries, seen } of CELL_STEPS) {
    if (address.includes(":")) await univer.paste(page, address, [entries]);
    else if (entries.length > 0) await univer.type(page, address, entries[0]);
    if (seen) await univer.values(page, address, ([[value]]) => printed(value, seen) === seen);
  }

  await univer.select(page, "A1");
  await openView(page, "Section");
  await click(page, "Load from selection");
  await said(page, "Loaded");
  await chooseCode(page, "ACI318-19");
  await openView(page, "Loads");
  await fieldOf(page, "Axial force").fill("1800");
  await fieldOf(page, "Base shear").fill("900");
  await openView(page, "Results");
  await said(page, "This load cracks the wall");
  await onScreen("pane");
  await openView(page, "Check");
  await said(page, "Verdict by ACI318-19: pass");
  await onScreen("check");

  await openView(page, "Building");
  const view = page.getByRole("tabpanel", { name: "Building" });
  await view
    .locator("input[type=file]")
    .setInputFiles(["model.e2k", "forces.csv"].map((name) => join(ROOT, "test/fixtures/building", name)));
  await said(page, "model.e2k, 3 walls");
  const bars = { "Vertical bars": "16@200", "Horizontal bars": "12@200", "Yield stress (MPa)": "420" };
  for (const [label, text] of Object.entries(bars)) await view.getByLabel(label, { exact: true }).fill(text);
  await click(page, "Check");
  await said(page, "3 walls pass.");
  await onScreen("building");
  return savedBy(page, "Save calculation sheet");
}
