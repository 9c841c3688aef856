import { randomBytes } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import { addinBudget } from "../../scripts/build/addinBudget";

const context = mkdtempSync(join(tmpdir(), "shearlag-"));
const FILES = {
  "node_modules/react/index.js": "console.log('react')",
  "node_modules/@univerjs/core/index.js": "console.log('univer')",
  "large.js": `console.log("${randomBytes(160_000).toString("base64")}")`,
};

beforeAll(() => jest.spyOn(console, "error").mockImplementation(() => {}));
afterAll(() => rmSync(context, { recursive: true }));

test.each([
  ['import("react"); import("./large")', []],
  ['import "react"', ["Excel's functions import the pane's libraries."]],
  ['import("@univerjs/core")', ["The add-in imports Univer."]],
  ['import "./large"', ["Excel's functions load more than 130 kB gzipped."]],
  [
    'new Worker(/* webpackChunkName: "worker" */ new URL("./large", import.meta.url))',
    ["Their worker adds more than 120 kB gzipped."],
  ],
])(
  "an add-in that says %s gives %j",
  async (source, expected) => {
    for (const [name, text] of Object.entries({ ...FILES, "main.js": source })) {
      mkdirSync(dirname(join(context, name)), { recursive: true });
      writeFileSync(join(context, name), text);
    }
    const output = { path: join(context, "dist") };
    const stats = await promisify(webpack)({
      mode: "none",
      context,
      entry: { addin: "./main.js" },
      output,
      plugins: [addinBudget],
    });
    expect(stats.compilation.errors.map(({ message }) => message)).toEqual(expected);
  },
  30_000,
);
