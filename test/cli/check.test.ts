import { Command } from "commander";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addCheckCommand } from "../../src/cli/check";
import { addWallsCommand } from "../../src/cli/walls";

const [MODEL, FORCES] = ["model.e2k", "forces.csv"].map((name) =>
  join(__dirname, "../fixtures/building", name),
);
const BARS = "fy=420; vertical=16@200; horizontal=12@200";
const RECT = "shape=rect; height=15000; depth=3000; tw=250; fc=30; fy=420; rhov=0.006";
const HEADER = "Story,Pier,Output Case,Location,P,V2,V3,T,M2,M3\n,,,,kN,kN,kN,kN-m,kN-m,kN-m\n";

const folder = mkdtempSync(join(tmpdir(), "shearlag-"));
afterAll(() => rmSync(folder, { recursive: true }));
function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function run(...args) {
  const stdout = jest.spyOn(process.stdout, "write").mockReturnValue(true);
  const stderr = jest.spyOn(console, "error").mockReturnValue();
  const program = new Command().exitOverride();
  addCheckCommand(program);
  addWallsCommand(program);
  try {
    await program.parseAsync(args, { from: "user" });
    const [out, messages] = [stdout, stderr].map(({ mock }) => mock.calls.map(([text]) => text).join("\n"));
    return { out, messages, code: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    jest.restoreAllMocks();
  }
}
async function check(walls, forces, ...args) {
  const result = await run("check", walls, forces, "--code", "ACI318-19", "-f", "json", ...args);
  return { ...result, rows: JSON.parse(result.out) };
}

test("a model, its schedules and its own workbook give the same building", async () => {
  const model = await check(MODEL, FORCES, "--with", BARS);
  expect(model).toMatchObject({ code: 0, messages: "3 walls pass." });
  for (const name of ["walls.csv", "walls.json"]) await run("walls", MODEL, "-o", join(folder, name));
  await run("check", MODEL, FORCES, "--code", "ACI", "--with", BARS, "-o", join(folder, "walls.xlsx"));
  for (const name of ["walls.csv", "walls.json", "walls.xlsx"])
    expect((await check(join(folder, name), FORCES, "--with", BARS)).rows).toEqual(model.rows);
}, 60_000);

test("the exit code is 2 for walls with no bars or piers with no wall, and 3 for a failure", async () => {
  expect((await check(MODEL, FORCES)).code).toBe(2);
  expect((await check(MODEL, FORCES, "--with", BARS.replace("12@200", "6@400"))).code).toBe(3);
  const more = saved("more.csv", `${readFileSync(FORCES)}Story1,P9,1.4D,Combination,,Bottom,-9,0,0,0,0,0\n`);
  expect(await check(MODEL, more, "--with", BARS)).toMatchObject({
    code: 2,
    messages: expect.stringMatching('"P9" belong to no wall'),
  });
}, 60_000);

test("one description serves each pier", async () => {
  const forces = saved(
    "two.csv",
    `${HEADER}L1,W1,U1,Bottom,-1500,400,0,0,0,3600\nL1,W2,U1,Bottom,-900,350,0,0,0,3100\n`,
  );
  for (const walls of [RECT, saved("wall.txt", RECT.replaceAll("; ", "\n"))])
    expect((await check(walls, forces)).rows.map(({ Name, Check }) => [Name, Check])).toEqual([
      ["W1", "Flexure and axial"],
      ["W2", "Flexure and axial"],
    ]);
});

test("a pier that gets shorter fails in its upper storey, from a rectangle or from the section table alone", async () => {
  const sections =
    "TABLE:  Pier Section Properties\nStory,Pier,Width Bottom,Thickness Bottom,Width Top,Thickness Top,CG Bottom Z,CG Top Z\n,,m,m,m,m,m,m\nL2,W1,1.5,0.25,1.5,0.25,3,6\nL1,W1,4,0.25,4,0.25,0,3\n";
  const file = saved(
    "both.csv",
    `${sections}TABLE:  Pier Forces\n${HEADER}L2,W1,U1,Bottom,-200,300,0,0,0,900\nL1,W1,U1,Bottom,-500,450,0,0,0,2250\n`,
  );
  for (const walls of [RECT, file])
    expect(await check(walls, file, "--with", "fc=30; fy=420; rhov=0.006")).toMatchObject({
      code: 3,
      rows: [{ Name: "W1", Verdict: "FAIL", Story: "L2" }],
    });
});

test.each([
  [[MODEL, FORCES, "--with", "vertcal=16@200"], /--with has an unknown label "vertcal"/],
  [[MODEL, FORCES, "--options", "drift=5"], /drift is "5"/],
  [[FORCES, FORCES], /no table of Pier Section Properties/],
  [[saved("bad.json", "[{"), FORCES], /not valid JSON/],
  [[MODEL, MODEL], /forces is a model/],
])("bad input writes nothing: %#", async (args, message) => {
  const output = join(folder, "none.csv");
  await expect(run("check", ...args, "--code", "EC2", "-o", output)).rejects.toThrow(message);
  expect(existsSync(output)).toBe(false);
});

test("the report has every wall, also one that was not checked, and a name stays text", async () => {
  const walls = [
    {
      name: "P4",
      wall: `storey=4000 Story1; storey=3000 Story2; storey=3000 Story3; storey=3000 Story4; shape=rect; depth=4000; tw=250; fc=30`,
    },
    { name: "<b>A", reason: "It is curved." },
  ];
  const output = join(folder, "report.html");
  const { code } = await run(
    "check",
    saved("two.json", JSON.stringify(walls)),
    FORCES,
    "--code",
    "EC2",
    "--with",
    BARS,
    "-o",
    output,
  );
  const html = readFileSync(output, "utf8");
  expect(code).toBe(2);
  for (const text of ["P4, by EC2", "It is curved.", "belong to no wall", "Flexure and axial"])
    expect(html).toContain(text);
  expect(html).not.toContain("<b>A");
});

describe("a schedule as people save it", () => {
  const forces = () => saved("named.csv", "Pier,Case,N,V,M\nNúcleo,U1,1000,100,1000\n");
  const wall = `shape=rect; height=15000; depth=3000; tw=250; fc=30; ${BARS}`;

  test.each([
    ["mac.csv", `Name,Wall\n${"Núcleo".normalize("NFD")},${wall}\n`],
    ["spaces.json", JSON.stringify([{ name: " Núcleo ", wall }])],
  ])("finds its pier in %s", async (name, text) => {
    const [{ Name, Verdict }] = (await check(saved(name, text), forces())).rows;
    expect([Name.normalize(), Verdict]).toEqual(["Núcleo", "pass"]);
  });

  test.each(["Name,Wall", "Name,Wall,Notes"])(
    "under %s does not lose keys after a bare comma",
    async (header) => {
      const text = `${header}\nNúcleo,${wall}; Ec=25000,5; above=3000; tw=150\n`;
      const [{ Verdict, Notes }] = (await check(saved("cut.csv", text), forces())).rows;
      expect([Verdict, Notes]).toEqual([
        "incomplete",
        expect.stringMatching("may run on into the next cell"),
      ]);
    },
  );

  test.each([
    ["bare.csv", `Wall\n${wall}\n${wall}\n`, /several walls, but no names/],
    ["noted.json", `// walls\n${JSON.stringify([{ name: "A", wall }])}`, /not valid JSON/],
  ])("refuses %s with the cause", (name, text, message) =>
    expect(check(saved(name, text), forces())).rejects.toThrow(message),
  );
});
