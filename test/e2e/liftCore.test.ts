import { EFFWIDTH, LINTEL_SHEAR } from "../../src/functions/sheet";
import { drawingOf, handleOf, middleOf, widthShown } from "./support/pane";
import { choose, click, field, fill, HOSTS, openView, said, useHost } from "./support/sheetHosts";

// One story, told in both hosts. Each test goes on from the one before.

const plates = (t) =>
  ["0 3050 4700 3050", "0 150 0 3050", "4700 150 4700 3050", "0 150 4700 150", "2350 3050 2350 150"]
    .map((ends, i) => `plate=${ends} ${t} ${["top", "left", "right", "bottom", ""][i]}`)
    .join("; ");

/** Written out here, so that the expected figures owe nothing to the pane. */
const CORE =
  `storeys=12*3200; fc=30; fy=500; boundary=500; vertical=16@200; ends=8T25; ${plates(300)}; ` +
  `opening=600 150 1700 150 2200; above=19200; ${plates(200)}`;

const widthOf = (elevation = 0) =>
  [EFFWIDTH([[CORE]], [[2000]], [[1000]], null, null, null, [[elevation]])].flat(2)[0];

describe.each(HOSTS)("in %s", (_, host) => {
  let page;
  useHost(host, (opened) => (page = opened));

  const results = (address) =>
    host.values(page, address, (rows) => rows.at(-1).at(-1) !== "" && !rows.flat().includes("#GETTING_DATA"));

  test("a 12-storey core is entered with 10 clicks and 13 fields", async () => {
    await host.newSheet(page, "Core", 100);
    const count = { clicks: 0, fields: 0 };
    const press = (name) => (count.clicks++, click(page, name));
    const type = async (entries) => {
      for (const [label, text] of Object.entries(entries)) {
        count.fields++;
        await field(page, label).selectText();
        await field(page, label).pressSequentially(String(text));
      }
    };
    /** Where a point of the plan, in mm, is on the page. The corners' handles give the scale. */
    const planOf = async () => {
      await drawingOf(page).scrollIntoViewIfNeeded();
      const [a, b] = await Promise.all(
        [/: 0, 150 mm/, /: 4700, 3050 mm/].map((name) => middleOf(handleOf(page, name))),
      );
      return (x, y) => ({ x: a.x + ((b.x - a.x) * x) / 4700, y: a.y + ((b.y - a.y) * (y - 150)) / 2900 });
    };
    const point = ({ x, y }) => (count.clicks++, page.mouse.click(x, y));

    await press("box");
    await type({
      Depth: 3200,
      "Flange width, bf": 5000,
      "Web thickness, tw": 300,
      "Flange thickness, tf": 300,
    });
    await press("Edit as plates");
    await press("Draw");
    // While drawing, the plan is centred inside a margin of 64 pixels.
    const box = await drawingOf(page).boundingBox();
    const reach = 1450 * Math.min((box.width - 128) / 5000, (box.height - 128) / 3200);
    const middle = await middleOf(drawingOf(page));
    await point({ x: middle.x + 1, y: middle.y - reach });
    await point({ x: middle.x - 2, y: middle.y + reach + 1 });
    await press("Draw");
    await type({ "Storey heights, from the base up": "12*3200" });

    const at = await planOf();
    await press("Opening");
    await point(at(1100, 150));
    await type({ "Opening width": 1100, "Opening height": 2200 });
    await press("Add step");
    await type({ "Thickness of all plates": 200 });
    count.clicks++;
    await openView(page, "Materials");
    await type({
      "Concrete strength, fc": "C30/37",
      "Yield stress, fy": 500,
      "Vertical bars": "16@200",
      "End bars": "8T25",
      "Boundary length": 500,
    });

    expect(count).toEqual({ clicks: 10, fields: 13 });
    expect(await widthShown(page)).toBeCloseTo(widthOf(), 0);
    expect(await page.getByRole("row", { name: /^Zone 1/ }).innerText()).toMatch(/8 Ø25\s+3927/);
  });

  test("its table gives widths and lintel shears in cells", async () => {
    await openView(page, "Results");
    await click(page, "Insert width table");
    await said(page, "Inserted the width table");
    const labels = (await host.values(page, "A1:A70", () => true)).flat();
    const rowOf = (label) => labels.indexOf(label) + 1;
    expect(await host.values(page, `B${rowOf("Storeys")}`)).toEqual([["12*3200"]]);
    expect(await host.values(page, `B${rowOf("Vertical bars")}`)).toEqual([["16@200"]]);
    const [[width]] = await results(`D${rowOf("Case 1")}`);
    expect(width).toBeCloseTo(widthOf(), 3);

    await host.paste(page, `B${rowOf("Direction")}`, [["x"]]);
    const top = rowOf("Lintels under the first load case") + 1;
    const expected = LINTEL_SHEAR([[CORE]], [[1000]], [["x"]]);
    const rows = await host.values(
      page,
      `A${top}:D${top + 12}`,
      (cells) => Math.abs(cells[1][2] - expected[1][2]) < 1e-3,
    );
    expect(rows).toEqual(
      expected.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 3) : cell))),
    );
  });

  test("it loads back whole, and an upper level shows its own section", async () => {
    await openView(page, "Section");
    await fill(page, "Storey heights, from the base up", "3*3000");
    await host.select(page, "B34:B34");
    await click(page, "Load from selection");
    await said(page, "Loaded Wall1");
    await click(page, "Insert wall");
    await said(page, /Wall1 is already at .*, as sketched/);
    await click(page, "Cancel");
    await openView(page, "Section");
    await choose(page, "Part of the wall", "Plan of storeys 7 to 12");
    expect(await field(page, "Thickness").inputValue()).toBe("200");
    expect(await widthShown(page)).toBeCloseTo(widthOf(19200), 0);
  });

  test("storeys' names and bars stay text through an update", async () => {
    for (const [index, name] of ["7", "=x"].entries()) {
      await field(page, "Selected storey").selectOption({ index });
      await fill(page, "Storey name", name);
    }
    await openView(page, "Materials");
    await fill(page, "End bars", "6 #8");
    await openView(page, "Section");
    await click(page, "Insert wall");
    await click(page, "Update Wall1");
    await said(page, "Updated Wall1");
    const cells = await host.values(page, "A1:C80", () => true);
    expect(cells).toEqual(
      expect.arrayContaining([
        ["Storey", 3200, "7"],
        ["Storey", 3200, "=x"],
        ["End bars", "6#8", ""],
      ]),
    );
    await click(page, "Insert wall");
    await said(page, /as sketched/);
  });
});
