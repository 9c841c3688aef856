const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const path = require("node:path");
const TerserPlugin = require("terser-webpack-plugin");
const { addinBudget } = require("./scripts/build/addinBudget");
const { licenceNotices } = require("./scripts/build/licenceNotices");
const { DEVELOPMENT_BASE } = require("./scripts/build/manifest");
const { oldestMac } = require("./scripts/build/oldestMac");

const PAGES = {
  addin: { entry: "./src/functions/excel/main.ts", template: "src/functions/excel/taskpane.html" },
  workbook: { entry: "./src/workbook/main.ts", template: "src/workbook/index.html" },
};

const SOLVERS = path.join(__dirname, "src/functions/jobs/solvers");

const swc = {
  loader: "swc-loader",
  options: { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
};

async function devServer() {
  const { ca, cert, key } = await require("office-addin-dev-certs").getHttpsServerOptions();
  return {
    host: "localhost",
    port: new URL(DEVELOPMENT_BASE).port,
    server: { type: "https", options: { ca, cert, key } },
    // Excel on the web fetches functions.json from its own origin.
    headers: { "Access-Control-Allow-Origin": "*" },
    static: false,
    hot: false,
  };
}

/**
 * `out`: the output folder. `page`: build only "addin" or "workbook".
 * `draft`: skip minifying and keep a cache, for quick rebuilds.
 */
module.exports = async ({ out = "dist/site", page, draft = false, WEBPACK_SERVE } = {}) => {
  const pages = Object.entries(PAGES).filter(([name]) => !page || name === page);
  const folder = path.resolve(__dirname, out);
  return {
    context: __dirname,
    mode: draft ? "development" : "production",
    devtool: false,
    entry: Object.fromEntries(pages.map(([name, { entry }]) => [name, entry])),
    // The entry scripts keep their names, because the manifest names one; the query defeats stale caches.
    output: {
      path: folder,
      filename: "[name].js?[contenthash:8]",
      chunkFilename: "[name].[contenthash:8].js",
      clean: true,
    },
    resolve: {
      extensions: [".ts", ".tsx", ".js"],
      alias: {
        // Its own bundle cannot be cut down to what is used.
        "ml-matrix$": path.join(path.dirname(require.resolve("ml-matrix")), "src/index.js"),
        [`${SOLVERS}$`]: `${SOLVERS}.browser`,
      },
    },
    module: {
      rules: [
        // So that an index file brings only the modules that are used from it.
        { include: path.join(__dirname, "src/core"), sideEffects: false },
        {
          oneOf: [
            { resourceQuery: /metadata/, loader: require.resolve("./scripts/build/metadataLoader") },
            { test: /\.tsx?$/, use: swc },
            // Fluent UI's focus manager ships static blocks, which the oldest supported Mac cannot read.
            {
              test: /node_modules[\\/]tabster[\\/].*\.js$/,
              use: { loader: "swc-loader", options: { jsc: { target: "es2021" } } },
            },
            { test: /\.css$/, use: ["style-loader", "css-loader"], type: "javascript/auto" },
          ],
        },
      ],
    },
    plugins: [
      ...pages.map(
        ([name, { template }]) =>
          new HtmlPlugin({ template, filename: path.basename(template), chunks: [name] }),
      ),
      new CopyPlugin({ patterns: [{ from: "assets", to: "assets" }] }),
      !draft && addinBudget,
      !draft && oldestMac,
      !draft && licenceNotices,
    ],
    optimization: {
      sideEffects: true,
      splitChunks: {
        cacheGroups: {
          // The worker needs much of what the page has already fetched.
          shared: {
            name: "shared",
            filename: "[name].[contenthash:8].js",
            chunks: ({ name }) => name === "worker" || name === (page ?? "addin"),
            minChunks: 2,
            enforce: true,
            usedExports: false,
          },
        },
      },
      // webpack's own minifier breaks Univer, and Terser is slow.
      minimizer: [new TerserPlugin({ minify: TerserPlugin.swcMinify })],
    },
    cache: draft && {
      type: "filesystem",
      cacheDirectory: path.join(__dirname, ".cache/webpack"),
      name: folder.replace(/\W+/g, "-"),
      buildDependencies: { config: [__filename] },
    },
    performance: false,
    stats: "errors-warnings",
    devServer: WEBPACK_SERVE ? await devServer() : undefined,
  };
};
