import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chooseCode, openView, press as click, toggleDrawer } from "./pane";
import { useSession } from "./session";
import { select, settled, startBlank, typeInto } from "./workbook";

// What a user does in each host's grid. Addresses are on the active sheet, and an empty cell reads as "".

const inExcel = (page, script, argument) =>
  page.evaluate(`(${script})(window.HOST.workbook, ${JSON.stringify(argument)})`);
const inUniver = (page, script, argument) =>
  page.evaluate(`(${script})(window.univerAPI.getActiveWorkbook(), ${JSON.stringify(argument)})`);

export const excel = {
  page: "addin",
  options: {
    viewport: { width: 320, height: 800 },
    async prepare(page) {
      for (const name of ["hostBatches.js", "hostFormulas.js", "hostMarks.js"])
        await page.addInitScript({ path: join(__dirname, name) });
      // office.js refuses any call from a later requirement set than the host declares.
      await page.addInitScript(() => (window.HOST.requirementSets.excelapi = "1.10"));
    },
  },
  run: inExcel,
  newSheet: (page, name) =>
    page.evaluate(
      (name) => window.Excel.run(async ({ workbook }) => workbook.worksheets.add(name).activate()),
      name,
    ),
  sheetName: (page) => inExcel(page, (book) => book.selected.Worksheet.Name),
  select: (page, address) => inExcel(page, (book, a) => book.range(a).Select(), address),
  type: (page, address, text) => excel.paste(page, address, [[text]]),
  paste: (page, address, rows) =>
    inExcel(page, (book, [a, rows]) => void (book.range(a).Formulas = rows), [address, rows]),
  values: (page, address) =>
    inExcel(page, (book, a) => book.recalculate().then(() => book.range(a).Values), address),
  markAt: (page, address) =>
    inExcel(page, (book, a) => book.recalculate().then(() => book.markAt(a)), address),
  frozen: (page) => inExcel(page, (book) => book.selected.Worksheet.frozen ?? [0, 0]),
  formulaCount: (page) =>
    inExcel(
      page,
      (book) => [...book.selected.Worksheet.cells.values()].filter(({ formula }) => formula).length,
    ),
  pictureCount: (page) => inExcel(page, (book) => book.selected.Worksheet.pictures.length),
  pictureSpans: (page) =>
    inExcel(page, (book) => book.selected.Worksheet.pictures.map(({ Top, Height }) => [Top, Height])),
  protect: (page) => inExcel(page, (book) => void (book.selected.Worksheet.Protection.Protected = true)),
  setEditing: (page, isOn) => inExcel(page, (book, on) => void (book.isEditing = on), isOn),
};

export const univer = {
  page: "workbook",
  options: { prepare: startBlank },
  run: inUniver,
  newSheet: (page, name, rows = 30) =>
    inUniver(page, (book, size) => void book.create(...size), [name, rows, 12]),
  sheetName: (page) => inUniver(page, (book) => book.getActiveSheet().getSheetName()),
  select: (page, address) =>
    address.includes(":")
      ? inUniver(page, (book, a) => void book.getActiveSheet().getRange(a).activate(), address)
      : select(page, address),
  type: typeInto,
  /** Much quicker than typing. */
  paste: (page, address, rows) =>
    inUniver(page, (book, [a, rows]) => void book.getActiveSheet().getRange(a).setValues(rows), [
      address,
      rows,
    ]),
  async values(page, address, accept = () => true) {
    const blanked = (rows) => rows.map((row) => row.map((value) => value ?? ""));
    return blanked(await settled(page, address, (rows) => accept(blanked(rows))));
  },
  markAt: (page, address) =>
    inUniver(page, (book, a) => book.getActiveSheet().getRange(a).getBackground(), address),
  frozen: (page) =>
    inUniver(page, (book) => [
      book.getActiveSheet().getFrozenRows(),
      book.getActiveSheet().getFrozenColumns(),
    ]),
  formulaCount: (page) =>
    inUniver(
      page,
      (book) => book.getActiveSheet().getDataRange().getFormulas().flat().filter(Boolean).length,
    ),
  pictureCount: (page) => inUniver(page, (book) => book.getActiveSheet().getImages().length),
  pictureSpans: (page) =>
    inUniver(page, (book) => {
      const { data } = book.save().resources.find(({ name }) => name === "SHEET_DRAWING_PLUGIN");
      const drawings = JSON.parse(data)[book.getActiveSheet().getSheetId()].data;
      return Object.values(drawings).map(({ transform }) => [transform.top, transform.height]);
    }),
  protect: (page) =>
    inUniver(page, (book) => {
      const permission = book.getActiveSheet().getWorksheetPermission();
      return permission.protect().then(() => permission.setReadOnly());
    }),
  setEditing: (page, isOn) =>
    inUniver(page, (book, on) => (on ? book.startEditing() : book.abortEditingAsync()), isOn),
};

/** For `describe.each`. */
export const HOSTS = [
  ["Excel's runtime", excel],
  ["the browser workbook", univer],
];

/** Opens one page in a host for all the tests of a block, and fails a test that leaves an error on it. */
export function useHost(host, onOpen) {
  const session = useSession(host.page);
  let page;
  beforeAll(async () => {
    page = await session.open(host.options);
    page.setDefaultTimeout(45_000);
    await onOpen(page);
  });
  afterEach(() => expect([...page.errors, ...page.blocked]).toEqual([]));
  return session;
}

/** Reads until the value passes `accept`. */
export async function eventually(read, accept) {
  for (let tries = 0; ; tries++) {
    const value = await read();
    if (accept(value)) return value;
    if (tries === 100) throw new Error(`It is still ${JSON.stringify(value)}.`);
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}

/** Presses a button, and gives the text of the file that it offers. */
export async function savedBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, button)]);
  return readFileSync(await download.path(), "utf8");
}

export { chooseCode, click, openView, toggleDrawer };
export const field = (page, label) => page.locator("#pane").getByLabel(label, { exact: true });
export const fill = (page, label, value) => field(page, label).fill(String(value));
export const choose = (page, label, option) => field(page, label).selectOption({ label: option });

/** Waits for the pane to show a text. A failure tells what it said instead. */
export async function said(page, text) {
  const pane = page.locator("#pane");
  try {
    await pane.getByText(text).filter({ visible: true }).first().waitFor();
  } catch {
    const notices = await pane.locator("[role=alert], [role=status]").allInnerTexts();
    throw new Error(`The pane did not say ${text}, but ${JSON.stringify(notices)}.`);
  }
}
