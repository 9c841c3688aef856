import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dxf, polyline, rectangle } from "../files/drawings";
import { axeViolations, drawingOf, overflowing } from "./support/pane";
import {
  chooseCode,
  click,
  eventually,
  excel,
  HOSTS,
  openView,
  said,
  savedBy,
  useHost,
} from "./support/sheetHosts";

const [MODEL, FORCES] = ["model.e2k", "forces.csv"].map((name) =>
  join(__dirname, "../fixtures/building", name),
);

describe.each(HOSTS)("in %s", (_, host) => {
  let page, view;
  useHost(host, (opened) => {
    page = opened;
    view = page.getByRole("tabpanel", { name: "Building" });
    return openView(page, "Building");
  });

  const fill = (label, text) => view.getByLabel(label, { exact: true }).fill(text);
  const tick = (name) => view.getByRole("checkbox", { name: `Tick ${name}` }).check();
  const listed = () => view.locator("li b").allInnerTexts();
  const tones = () =>
    view
      .locator("[data-wall]")
      .evaluateAll((all) => Object.fromEntries(all.map(({ dataset }) => [dataset.wall, dataset.tone])));
  const drop = (name, text) =>
    view.getByText("or drop them here").evaluate(
      (target, [name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, text],
    );
  async function check(tally) {
    await click(page, "Check");
    await said(page, tally);
  }
  const saved = (button) => savedBy(page, button);
  const summary = (accept) => eventually(() => host.values(page, "A4:D7", accept), accept);

  test("a model and its forces are opened, in any order, and a bad file changes nothing", async () => {
    await drop("forces.csv", readFileSync(FORCES, "utf8"));
    await said(page, /forces\.csv, \d+ rows/);
    await view.locator("input[type=file]").setInputFiles([MODEL, FORCES]);
    await said(page, "model.e2k, 3 walls");
    await drop("broken.e2k", readFileSync(MODEL, "utf8").replace(/HEIGHT\s+3/, "HEIGHT x"));
    await said(page, /broken\.e2k, line \d+/);
    expect(await listed()).toEqual(["C1+C2+C3", "P1+P2", "P4"]);
    await view.locator("input[type=file]").setInputFiles([FORCES, MODEL]);
    await view.getByRole("alert").waitFor({ state: "hidden" });
  });

  test("labels are split and joined", async () => {
    await tick("P1+P2");
    await click(page, "Split by label");
    await said(page, "4 walls");
    await tick("P1");
    await tick("P2");
    await click(page, "Join into one");
    await said(page, "3 walls");
  });

  test("bars go to all walls or to some, and an old result is not shown", async () => {
    await chooseCode(page, "ACI318-19");
    await check("3 walls are incomplete.");
    await fill("Vertical bars", "16@200");
    await fill("Horizontal bars", "12@200");
    await fill("Yield stress (MPa)", "420");
    await check("3 walls pass.");
    await tick("P4");
    await fill("Horizontal bars", "6@300");
    expect(await tones()).toEqual({ "C1+C2+C3": "pass", "P1+P2": "pass", P4: "unchecked" });
    await click(page, "Untick all");
    await check("1 wall fails and 2 pass.");
    expect(await listed()).toEqual(["P4", "C1+C2+C3", "P1+P2"]);
    expect((await tones()).P4).toBe("FAIL");
    await said(page, "Its own: horizontal=6@300");
  });

  test("a cancelled check gives no result, and can be run again", async () => {
    await fill("Cover (mm)", "30");
    // The worker never hears of this check, so it runs until it is cancelled.
    await page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (message, ...rest) {
        if (message.argumentList?.[0]?.value === "checkWalls") Worker.prototype.postMessage = postMessage;
        else postMessage.call(this, message, ...rest);
      };
    });
    await click(page, "Check");
    await said(page, "Checking the walls…");
    await click(page, "Cancel");
    await said(page, "Cancelled. Nothing was changed.");
    expect(Object.values(await tones())).toEqual(["unchecked", "unchecked", "unchecked"]);
    await check("1 wall fails and 2 pass.");
  });

  test("the view fits, and passes axe in both themes", async () => {
    await view.getByRole("heading", { name: "Files" }).scrollIntoViewIfNeeded();
    for (const colorScheme of ["dark", "light"]) {
      await page.emulateMedia({ colorScheme });
      await page.waitForTimeout(400);
      expect(await axeViolations(page, "#pane")).toEqual([]);
    }
    expect(await overflowing(page)).toEqual([]);
  });

  test("a wall opens with its checks, its sheet and its sketch", async () => {
    await view.getByRole("button", { name: /^P4/ }).focus();
    await page.keyboard.press("Enter");
    await said(page, "Verdict by ACI318-19: FAIL");
    expect(await saved("Save calculation sheet")).toContain("P4, by ACI318-19");
    await click(page, "Show the sketch");
    await drawingOf(page).waitFor();
    await openView(page, "Section");
    expect(await page.locator("#pane input[value=Wall_P4]").count()).toBeGreaterThan(0);
    await openView(page, "Building");
    await click(page, "Back to the plan");
    await view.locator("[data-wall='P1+P2'] path").first().dispatchEvent("click");
    await said(page, "Verdict by ACI318-19: pass");
    await page.keyboard.press("Escape");
    await view.getByRole("heading", { name: "Plan" }).waitFor();
  });

  test("a wall's page does not come back with its code, since the bars may have changed meanwhile", async () => {
    await view.getByRole("button", { name: /^P4/ }).click();
    await said(page, "Verdict by ACI318-19: FAIL");
    await chooseCode(page, "EC2");
    await chooseCode(page, "ACI318-19");
    await said(page, "1 wall fails and 2 pass.");
  });

  test("the report holds every wall", async () => {
    const html = await saved("Save calculation sheet");
    for (const text of ["Pass: 2. Fail: 1.", "C1+C2+C3, by", "P1+P2, by", "P4, by"])
      expect(html).toContain(text);
  });

  test("the summary is written worst first, and follows the schedule", async () => {
    await click(page, "Insert building table");
    await said(page, /Wrote the sheets Forces( 2)?, Walls and Building/);
    const rows = await summary((values) => values[1][1] === "FAIL");
    expect(await host.frozen(page)).toEqual([4, 1]);
    expect(rows.map(([name, verdict]) => `${name} ${verdict}`)).toEqual([
      "Name Verdict",
      "P4 FAIL",
      "C1+C2+C3 pass",
      "P1+P2 pass",
    ]);
    // Two layers of 28.27 mm² at 300 mm in 300 mm, against the 0.002 of ACI 318, table 11.6.1.
    expect(rows[1][2]).toBeCloseTo(0.002 / ((2 * 28.274) / (300 * 300)), 2);

    const activate = (name) =>
      host === excel
        ? page.evaluate(
            (name) => window.Excel.run(async ({ workbook }) => workbook.worksheets.getItem(name).activate()),
            name,
          )
        : host.run(page, (book, name) => void book.getSheetByName(name).activate(), name);
    await activate("Walls");
    const [[wall]] = await host.values(page, "B4:B4");
    await host.paste(page, "B4:B4", [[wall.replace("6@300", "12@200")]]);
    await activate("Building");
    expect((await summary((values) => values[1][1] === "pass")).map((row) => row[1])).toEqual([
      "Verdict",
      "pass",
      "pass",
      "pass",
    ]);
  });

  if (host !== excel) return;

  test("a drawing and another program's forces are used once their questions are answered", async () => {
    await click(page, "Close files");
    const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await view
      .locator("input[type=file]")
      .setInputFiles([
        file("plan.dxf", dxf(polyline(rectangle(0, 0, 3, 0.25)))),
        file(
          "other.csv",
          "Member,Combo,Axial,Shear-z,Moment-y\nW1,Wind,-1000,300,900\nW1,Quake,-800,200,600",
        ),
      ]);
    const choose = (label, option) => view.getByLabel(label, { exact: true }).selectOption({ label: option });
    await choose("Drawn in", "Metres");
    await click(page, "Use these walls");
    await said(page, "plan.dxf, 1 wall");
    const answers = {
      "Positive N": "Tension",
      "Shear V2": "Shear-z",
      "Positive V2": "Towards +2",
      "Moment M3": "Moment-y",
      "Positive M3": "Compresses +2",
      "Unit of force": "kN",
      "Unit of moment": "kN·m",
      "Wall or cut": "Member",
    };
    for (const [label, option] of Object.entries(answers)) await choose(label, option);
    await click(page, "Use these forces");
    await said(page, "other.csv, 2 rows");
    await fill("Other keys", "height=3000; fc=30");
    await check("1 wall passes.");
    const html = await saved("Save calculation sheet");
    for (const text of ["3000 mm along x and 250 mm along y", "N = 1000 kN"]) expect(html).toContain(text);
  });
});
