import { join } from "node:path";
import { readWall } from "../../src/core";
import { wallsOfDrawing } from "../../src/files/dxf/drawingWalls";
import {
  choose,
  chooseCode,
  click,
  field,
  fill,
  HOSTS,
  openView,
  said,
  savedBy,
  toggleDrawer,
  useHost,
} from "./support/sheetHosts";

// One story, told in both hosts. Each test goes on from the one before, since a page is slow to open.

const TABLES = join(__dirname, "../fixtures/tables");
const NAME = "Name of the wall in formulas";
/** The L of the CalculiX model "L-held-by-floors": 7 m high, under shear alone, without Poisson restraint. */
const SOLID_MODEL_WIDTH = 1782.4;
/** ACI 318-19, 18.10.5.2: the web and a quarter of the height, but no more than the flange. */
const aciWidth = (height) => Math.min(250 + height / 4, 2250);
const HOSTILE = ["=cmd|x", "<img onerror=alert(1)>"];

describe.each(HOSTS)("in %s", (_, host) => {
  let page;
  useHost(host, (opened) => (page = opened));

  const values = (address, accept) => host.values(page, address, accept);
  const results = (address) =>
    values(address, (rows) => rows.at(-1).at(-1) !== "" && !rows.flat().includes("#GETTING_DATA"));
  const becomes = async (address, expected) =>
    expect(await values(address, ([[value]]) => value === expected)).toEqual([[expected]]);

  async function setPlate(index, numbers, name) {
    await field(page, "Selected plate").selectOption({ index });
    for (const [i, label] of ["Start x", "Start y", "End x", "End y", "Thickness"].entries())
      await fill(page, label, numbers[i]);
    await fill(page, "Name", name);
  }

  test("draw an L, insert it, change a cell, and see the right width", async () => {
    await host.newSheet(page, "O'Neil's core");
    await click(page, "Draw plates");
    const canvas = page.getByRole("application", { name: "Section drawing" });
    for (const [x, y] of [
      [200, 50],
      [80, 50],
      [80, 190],
    ])
      await canvas.click({ position: { x, y } });
    await setPlate(0, [2125, 2875, 0, 2875, 250], HOSTILE[0]);
    await setPlate(1, [0, 2875, 0, 0, 250], HOSTILE[1]);
    await fill(page, "Height", 4000);
    await openView(page, "Loads");
    await fill(page, "Axial force, N", 0);
    await openView(page, "Results");
    await click(page, "Insert width table");
    await said(page, /Inserted the width table .* Wall1 is under it, at A23:G27/);
    expect(await host.frozen(page)).toEqual([3, 1]);

    expect(await values("A22:G27")).toEqual([
      ["Wall1", "", "", "", "", "", ""],
      ["Units", "mm", "", "", "", "", ""],
      ["Height", 4000, "mm", "", "", "", ""],
      ["Plates", "x1", "y1", "x2", "y2", "t", "name"],
      ["Plate", 2125, 2875, 0, 2875, 250, HOSTILE[0]],
      ["Plate", 0, 2875, 0, 0, 250, HOSTILE[1]],
    ]);
    await becomes("F4", aciWidth(4000));

    await host.paste(page, "B24", [[7000]]);
    await becomes("F4", aciWidth(7000));
    const [[elastic], , [spareRow]] = await values("D4:D6");
    expect(Math.abs(elastic / SOLID_MODEL_WIDTH - 1)).toBeLessThan(0.02);
    expect(spareRow).toBe("");
    expect(await results("I3:J4")).toEqual([
      ["Method", "Width (mm)"],
      ["elastic", elastic],
    ]);
  });

  test("the labels follow a change of units, and a method follows its heading", async () => {
    expect(await results("B3:D3")).toEqual([["kN", "kN", "mm"]]);
    await host.paste(page, "B23", [["cm"]]);
    await becomes("B3", "tonf");
    await becomes("D3", "cm");
    await host.paste(page, "B23", [["mm"]]);
    await host.paste(page, "E2", [["full"]]);
    await becomes("E4", 2250);
  });

  test("any cell of the block loads the wall back, with its names", async () => {
    await openView(page, "Section");
    await fill(page, NAME, "Other");
    await host.select(page, "C25:C25");
    await click(page, "Load from selection");
    await said(page, "Loaded Wall1");
    await click(page, "Insert wall");
    await said(page, /Wall1 is already at .*A23:G27, as sketched/);
    await click(page, "Cancel");
    await openView(page, "Section");
    expect(await field(page, "Height").inputValue()).toBe("7000");
    expect(await field(page, "Selected plate").locator("option").allTextContents()).toEqual(
      HOSTILE.map((name, i) => `${i + 1} of 2: ${name}`),
    );
  });

  test("a changed sketch updates its block on request, making room for new rows", async () => {
    await fill(page, "Web spacing", 3000);
    await click(page, "Insert wall");
    await said(page, "inserts 1 row");
    await click(page, "Update Wall1");
    await said(page, "Updated Wall1");
    expect(await values("A25:B25")).toEqual([["Web spacing", 3000]]);
    // ACI 318: now half the clear distance to the next web governs.
    await becomes("F4", 250 + 3000 / 2);
  });

  test("a values-only copy has the same results and no formula", async () => {
    const live = await results("A1:N19");
    await toggleDrawer(page);
    await click(page, "Copy this sheet as values");
    await said(page, "has the results and no formulas");
    expect(await host.sheetName(page)).toBe("O Neil s core values");
    expect(await host.formulaCount(page)).toBe(0);
    expect(await values("A1:N19")).toEqual(live);
    await toggleDrawer(page);
  });

  test("a cell where a result would spill is not overwritten without asking", async () => {
    await host.newSheet(page, "Busy");
    await host.paste(page, "C20", [["mine"]]);
    await host.select(page, "A1");
    await openView(page, "Export");
    await click(page, "Insert code comparison");
    await said(page, "which has 1 filled cell");
    await page.keyboard.press("Escape");
    expect(await values("A1:C20").then((rows) => rows.flat().filter(Boolean))).toEqual(["mine"]);
    await click(page, "Insert code comparison");
    await click(page, "Overwrite");
    await said(page, "Inserted the code comparison");
    expect(await host.frozen(page)).toEqual([0, 0]);
    expect(await results("A12:B12")).toEqual([["ACI318-19", 1750]]);
  });

  test("the effective section goes to cells and to a DXF", async () => {
    await chooseCode(page, "EC8");
    const [{ wall }] = wallsOfDrawing(Buffer.from(await savedBy(page, "Save as DXF")), {});
    // The web, and an overhang of half the distance to the next one.
    expect(readWall(`${wall}; height=7000`).section.area).toBeCloseTo(250 * (3000 + 1500), 0);
    await click(page, "Insert corners and bars");
    await said(page, "Inserted the corners and bars");
    expect((await results("A6:D11")).map(([, , x, y]) => [x, y])).toEqual([
      [-125, 0],
      [125, 0],
      [125, 2750],
      [1625, 2750],
      [1625, 3000],
      [-125, 3000],
    ]);
    await chooseCode(page, "ACI318-19");
  });

  test("a picture is inserted", async () => {
    await choose(page, "Figure", "Picture: section drawing");
    await click(page, "Insert figure");
    await said(page, "Inserted the picture");
    expect(await host.pictureCount(page)).toBe(1);
  });

  test("a second picture goes below the first", async () => {
    await click(page, "Insert figure");
    await said(page, "clear of the other figures");
    const [[top, height], [nextTop]] = await host.pictureSpans(page);
    expect(nextTop).toBeGreaterThan(top + height);
    expect(nextTop).toBeLessThan(top + height + 20);
  });

  test("a cell in edit mode and a protected sheet each give a message, and keep the sketch", async () => {
    await host.newSheet(page, "Locked");
    await host.setEditing(page, true);
    await page.getByRole("button", { name: "Insert load cases" }).dispatchEvent("click");
    await said(page, "A cell is being edited");
    await host.setEditing(page, false);
    await host.protect(page);
    await click(page, "Insert load cases");
    await said(page, "The sheet Locked is protected");
    await click(page, "Use a new sheet");
    await said(page, "Inserted the load cases at 'Wall1 widths'!A1");
    await becomes("F4", 1750);
  });

  test("a CSV shows how it was read, asks for the axis, and becomes a live table", async () => {
    await openView(page, "Force table");
    await page.setInputFiles("input[accept*=csv]", join(TABLES, "etabs-tonf-semicolon.csv"));
    await page.getByRole("row", { name: "P axial force, tension positive tonf" }).waitFor();
    await click(page, "Insert design table");
    await said(page, "Choose which axis");
    await choose(page, "Local axis 2", "The wall's y");
    await click(page, "Insert design table");
    await said(page, "Inserted the design table");
    // The file has the forces of clean.csv, in tonf and with tension positive.
    const [header, , row] = await results("C5:K7");
    expect(row.slice(0, 5)).toEqual([
      "EQ east",
      "Bottom",
      ...[1800, 900, 9800].map((force) => expect.closeTo(force, 2)),
    ]);
    expect([header.at(-1), row.at(-1)]).toEqual(["Width ACI318-19 (mm)", 1750]);
    // The wall has no steel, so the line above the table has no M/Mn.
    expect((await results("A2"))[0][0]).toMatch(
      /^Governing: Story1, EQ \w+\. Width elastic \(mm\) = [\d.]+\. It has the greatest junction stress\.$/,
    );
    expect(await host.frozen(page)).toEqual([5, 3]);
  });

  test("names of cases stay text, and a blank force is an error rather than zero", async () => {
    const names = ["=cmd|x", "-y", "1e3", "TRUE", "'quoted", "+1", "007"];
    const text = ["Case,N,V", ...names.map((name) => `${name},100,50`), "blank,,50"].join("\n");
    await page.setInputFiles("input[accept*=csv]", {
      name: "odd.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(text),
    });
    await said(page, "1 row cannot be read");
    await click(page, "Insert design table");
    await said(page, "'Wall1 design 2'!A1");
    const rows = await results("A6:E13");
    expect(rows.map(([name]) => name)).toEqual([...names, "blank"]);
    expect(rows.at(-1).at(-1)).toBe("#VALUE!");
    expect((await values("'Forces 2'!A2:A8")).flat()).toEqual(names);
  });

  test("a selected range is used where it stands", async () => {
    await host.newSheet(page, "Typed");
    await host.paste(page, "B2:D3", [
      ["Case", "N", "V"],
      ["Wind", 500, 200],
    ]);
    await host.select(page, "C3");
    await click(page, "Read selection");
    await said(page, "Typed!B2:D3: 1 row");
    await page.getByRole("row", { name: "V shear kN (assumed)" }).waitFor();
    await click(page, "Insert design table");
    await said(page, "'Wall1 design 3'!A1");
    expect(await results("A6:C6")).toEqual([["Wind", 500, 200]]);
  });

  test.each([
    // With no shear there is no shear lag, so the whole flange works.
    ["The published I-wall", "E17", 2.3],
    // UBC 1994: the web and a tenth of the height on each side.
    ["The design codes on the published wall", "C11", 0.3 + 2 * 0.6],
    // ACI 318: a quarter of the height on each side is more than the flange has.
    ["A design table with capacities", "G17", 6000],
    // In compression the corner has the leg's peak strain.
    ["Strain along the leg of an L-wall", "H3", 1],
    // ACI 318: the overhangs beside the door stop at its jambs, which leaves all the concrete of the front.
    ["A 12-storey core with doors", "E8", 5000 - 1100],
  ])("the example “%s” calculates", async (label, address, expected) => {
    if ((await field(page, "Example").count()) === 0) await toggleDrawer(page);
    await choose(page, "Example", label);
    const before = await host.sheetName(page);
    await click(page, "Insert example on a new sheet");
    while ((await host.sheetName(page)) === before) await page.waitForTimeout(20);
    await said(page, "Inserted the example");
    expect(await results(address)).toEqual([[expect.closeTo(expected, 1)]]);
    const all = await values("A1:Z40", (rows) => !rows.flat().includes("#GETTING_DATA"));
    expect(all.flat().filter((value) => /^#/.test(value))).toEqual([]);
  });

  test("the sketch is saved with the workbook", async () => {
    await openView(page, "Section");
    await fill(page, NAME, "Kept");
    await page.waitForTimeout(600);
    await page.reload();
    expect(await field(page, "Web spacing").inputValue()).toBe("3000");
    expect(await field(page, NAME).inputValue()).toBe("Kept");
  });
});
