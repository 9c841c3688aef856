const js = require("@eslint/js");
const esX = require("eslint-plugin-es-x");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const { defineConfig } = require("eslint/config");
const globals = require("globals");
const { builtinModules } = require("node:module");
const path = require("node:path");
const tseslint = require("typescript-eslint");

/** The other folders of src that each may import. The pages, and the functions that they host, are not limited. */
const MAY_IMPORT = {
  core: [],
  drawing: ["core"],
  files: ["core"],
  report: ["core", "drawing"],
  cli: ["core", "files", "functions", "report"],
};
const PURE = "This folder runs anywhere: it uses no Office, DOM or Node.";

const folderOf = (file) => path.relative(path.join(__dirname, "src"), file).split(path.sep)[0];

/** Resolves each relative import, since a pattern on its text cannot tell how far "../.." climbs. */
const layers = {
  meta: { messages: { outside: "src/{{folder}} may not import {{source}}. See MAY_IMPORT." } },
  create: (context) => ({
    "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration"(node) {
      const source = node.source?.value;
      if (!source?.startsWith(".")) return;
      const folder = folderOf(context.filename);
      const target = folderOf(path.resolve(path.dirname(context.filename), source));
      if (target !== folder && !MAY_IMPORT[folder].includes(target))
        context.report({ node, messageId: "outside", data: { folder, source } });
    },
  }),
};

const hostGlobals = [
  ...Object.keys({ ...globals.browser, ...globals.node }).filter((name) => !(name in globals.builtin)),
  ...["Office", "OfficeRuntime", "OfficeExtension", "Excel", "CustomFunctions"],
];
const hostPackages = [
  "node:*",
  "@microsoft/*",
  "@univerjs/*",
  "@fluentui/*",
  "react",
  "react-dom",
  "comlink",
];

const TOO_NEW = "The oldest supported Mac, with macOS 12.3 and the WebKit of Safari 15.4, lacks this.";
const lackedByOldestMac = {
  ...Object.assign(
    {},
    ...["2023", "2024", "2025", "next"].map((year) => esX.configs[`flat/no-new-in-es${year}`].rules),
  ),
  "es-x/no-array-prototype-findlast-findlastindex": "off",
  "es-x/no-hashbang": "off",
  "es-x/no-class-static-block": "error",
  "es-x/no-regexp-lookbehind-assertions": "error",
  // These go by the method's name alone, since the linter does not know types.
  ...Object.fromEntries(
    ["toreversed", "tosorted", "tospliced", "with"].map((method) => [
      `es-x/no-array-prototype-${method}`,
      ["error", { aggressive: true }],
    ]),
  ),
  "no-restricted-properties": [
    "error",
    ...[
      "AbortSignal.any",
      "AbortSignal.timeout",
      "URL.canParse",
      "URL.parse",
      "window.requestIdleCallback",
    ].map((name) => {
      const [object, property] = name.split(".");
      return { object, property, message: TOO_NEW };
    }),
  ],
  "no-restricted-globals": [
    "error",
    ...["CompressionStream", "DecompressionStream", "OffscreenCanvas", "requestIdleCallback"].map((name) => ({
      name,
      message: TOO_NEW,
    })),
  ],
};

module.exports = defineConfig(
  { ignores: ["dist/", "coverage/", ".cache/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "commonjs", globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  { files: ["test/e2e/support/*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["src/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "max-lines": ["error", 350],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/cli/**"],
    plugins: { "es-x": esX },
    rules: lackedByOldestMac,
  },
  {
    files: ["src/taskpane/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["src/taskpane/sheet/excel*.ts", "src/taskpane/sheet/excel*/**/*.ts", "src/functions/excel/*.ts"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(
      Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"]),
    ),
  },
  {
    files: Object.keys(MAY_IMPORT).map((folder) => `src/${folder}/**/*.ts`),
    plugins: { shearlag: { rules: { layers } } },
    rules: { "shearlag/layers": "error" },
  },
  {
    files: ["src/{core,drawing,report}/**/*.ts"],
    rules: {
      "no-restricted-globals": ["error", ...hostGlobals.map((name) => ({ name, message: PURE }))],
      "no-restricted-imports": [
        "error",
        {
          paths: builtinModules.map((name) => ({ name, message: PURE })),
          patterns: [{ group: hostPackages, message: PURE }],
        },
      ],
    },
  },
);
