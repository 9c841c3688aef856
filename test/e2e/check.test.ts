import { join } from "node:path";
import { axeViolations, openPane, overflowing, savedSketch } from "./support/pane";
import {
  choose,
  chooseCode,
  click,
  eventually,
  excel,
  field,
  fill,
  HOSTS,
  openView,
  said,
  savedBy,
  useHost,
} from "./support/sheetHosts";

const TABLES = join(__dirname, "../fixtures/tables");
const PROJECT = "<img src=x onerror=alert(1)> & =cmd|x";
const RED = ["#FFC7CE", "rgb(255,199,206)"];
const STEEL = { fc: 30, fy: 420, rhov: 0.01, rhoh: 0.005 };

const rowOf = (page, name) => page.locator("summary", { hasText: name }).first();

describe.each(HOSTS)("in %s", (_, host) => {
  let page;
  const session = useHost(host, (opened) => (page = opened));

  const valuesAt = (address, accept) => eventually(() => host.values(page, address, accept), accept);
  const isMarked = (address, expected) =>
    eventually(
      () => host.markAt(page, address),
      (colour) => RED.includes(colour) === expected,
    );

  test("a wall with no steel is incomplete, and with steel it passes", async () => {
    await host.newSheet(page, "Blank");
    await openView(page, "Check");
    await said(page, "Choose a design code");
    await chooseCode(page, "ACI318-19");
    await said(page, "Verdict by ACI318-19: incomplete");

    await host.paste(page, "A1:A1", [
      [
        `shape=T; height=6000; depth=3000; tw=250; bf=5000; tf=250; fc=30; fy=420; vertical=20@150; horizontal=12@200`,
      ],
    ]);
    await host.select(page, "A1:A1");
    await openView(page, "Section");
    await click(page, "Load from selection");
    await said(page, "Loaded");
    await openView(page, "Check");
    await said(page, "Verdict by ACI318-19: pass");
  });

  test("a check opens to its working by keyboard", async () => {
    await rowOf(page, "Least horizontal steel").focus();
    await page.keyboard.press("Enter");
    // Two layers of 113.1 mm² at 200 mm in 250 mm.
    const working = await page.getByRole("list", { name: "Working of Least horizontal steel" }).innerText();
    expect(working).toContain("ρh = 0.004524");
  });

  test("the live table agrees with the pane, and its marks follow its cells", async () => {
    const [, ratio] = /(\d\.\d{3})/.exec(await rowOf(page, "Flexure and axial").innerText());
    await click(page, "Insert check table");
    await said(page, "Inserted the check table");
    const rows = await valuesAt("A1:C50", (rows) => rows.some(([name]) => name === "Verdict"));
    const line = (name) => rows.findIndex(([each]) => each === name) + 1;
    expect(rows[line("Verdict") - 1][1]).toBe("pass");
    expect(rows[line("Flexure and axial") - 1][2].toFixed(3)).toBe(ratio);
    await isMarked(`A${line("Verdict")}`, false);

    expect([line("Verdict"), await host.frozen(page)]).toEqual([5, [4, 1]]);

    await host.run(
      page,
      (book) =>
        void (book.range
          ? (book.range("Forces!D2").Formulas = [[9000]])
          : book.getSheetByName("Forces").getRange("D2").setValue(9000)),
    );
    await valuesAt(`B${line("Verdict")}`, ([[status]]) => status === "FAIL");
    await isMarked(`A${line("Verdict")}`, true);
    await isMarked(`A${line("Least horizontal steel")}`, false);
  });

  test("a changed load takes the old verdict away at once", async () => {
    await openView(page, "Loads");
    await page.getByRole("textbox", { name: "Base shear, V" }).fill("9000");
    await openView(page, "Check");
    expect(await page.getByText("ACI318-19: pass").count()).toBe(0);
    await said(page, "Verdict by ACI318-19: FAIL");
    expect(await page.locator("#pane summary").nth(1).innerText()).toContain("FAIL");
    expect(await page.locator("[data-layer=failing]").getAttribute("d")).toMatch(/^M/);
  });

  test("the calculation sheet is saved and inserted, with the project's name as text", async () => {
    await fill(page, "Project", PROJECT);
    const html = await savedBy(page, "Save calculation sheet");
    expect(html).toContain("Verdict: FAIL");
    expect(html).not.toContain("<img");

    await click(page, "Insert calculation sheet");
    await said(page, "Inserted the sheet");
    const column = (await host.values(page, "A1:A12")).flat();
    expect(column).toEqual(expect.arrayContaining([`Calculation sheet: ${PROJECT}`, "Verdict: FAIL"]));
    expect([await host.pictureCount(page), await host.formulaCount(page)]).toEqual([3, 0]);
  });

  test("a file is checked once its axis is chosen", async () => {
    await openView(page, "Force table");
    await page
      .locator("#pane input[type=file]")
      .first()
      .setInputFiles(join(TABLES, "etabs-tonf-semicolon.csv"));
    await openView(page, "Check");
    await said(page, "Choose which axis");
    await openView(page, "Force table");
    await choose(page, "Local axis 2", "The wall's y");
    await openView(page, "Check");
    await said(page, /Verdict by/);
    const [, verdict] = /: (\w+)/.exec(await page.getByText(/Verdict by/).innerText());
    await click(page, "Insert check table");
    await said(page, "Inserted the check table");
    await valuesAt("A5:B5", ([row]) => row.join() === `Verdict,${verdict}`);
  });

  test("a range that changes loses its verdict, and the design table marks its failing row", async () => {
    await host.newSheet(page, "Typed");
    await host.paste(page, "A1:C3", [
      ["Case", "N", "V"],
      ["Light", 500, 200],
      ["Heavy", 500, 300],
    ]);
    await host.select(page, "A1:C3");
    await openView(page, "Force table");
    await click(page, "Read selection");
    await openView(page, "Check");
    await said(page, "Verdict by ACI318-19: pass");
    await host.paste(page, "C3", [[9000]]);
    await said(page, "Typed!A1:C3 has changed");
    expect(await page.getByText(/Verdict by/).count()).toBe(0);

    await openView(page, "Force table");
    await click(page, "Read selection");
    await click(page, "Insert design table");
    await said(page, "Inserted the design table");
    await valuesAt("D1", ([[text]]) => text === "Rows that FAIL: 1");
    await isMarked("A7", true);
    await isMarked("A6", false);
    await valuesAt("A2", ([[text]]) =>
      /^Governing: Heavy\. M\/Mn elastic = \d+(\.\d\d?)?\. Width elastic \(mm\) = \d/.test(text),
    );
    expect(await host.frozen(page)).toEqual([5, 1]);
  });

  if (host !== excel) return;

  const saved = (options) =>
    JSON.stringify({
      ...JSON.parse(
        savedSketch({
          shape: "T",
          values: { height: 12000, depth: 3000, tw: 250, bf: 5000, tf: 250, ...STEEL },
        }),
      ),
      check: { code: "ACI318-25", options },
    });

  test.each([
    ["light", { colorScheme: "light" }],
    ["dark", { colorScheme: "dark" }],
    ["high contrast", { colorScheme: "dark", forcedColors: "active" }],
  ])(
    "in %s at 320 pixels, the saved code is used and the view has no axe violations",
    async (name, colours) => {
      const narrow = await openPane(session, saved({ system: "special", drift: "0.01" }), {
        ...colours,
        reducedMotion: "reduce",
      });
      await openView(narrow, "Check");
      await said(narrow, "Verdict by ACI318-25: FAIL");
      for (const row of ["Options", "Flexure and axial"]) await rowOf(narrow, row).click();
      await field(narrow, "Design drift ratio").waitFor();
      expect([...(await axeViolations(narrow)), ...(await overflowing(narrow)), ...narrow.errors]).toEqual(
        [],
      );
      await narrow.close();
    },
  );

  test("a long check can be cancelled, and then shows no verdict", async () => {
    const slow = await openPane(session, saved({ width: "cracked", drift: "0.02" }));
    await openView(slow, "Check");
    await click(slow, "Cancel");
    await said(slow, "The check was cancelled.");
    expect(await slow.getByText(/Verdict by/).count()).toBe(0);
    await rowOf(slow, "Options").click();
    await choose(slow, "Flange width", "code");
    await said(slow, /Verdict by/);
    await slow.close();
  });
});
