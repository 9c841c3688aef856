const { gzipSync } = require("node:zlib");
const { WebpackError } = require("webpack");
const { filesIn } = require("./chunks");

const LIMIT_KB = 130;
/** What a worker adds to that. It is fetched at the first long calculation. */
const WORKER_LIMIT_KB = 120;
const UNIVER = /[\\/]node_modules[\\/]@univerjs[\\/]/;
const PANE = /[\\/]node_modules[\\/](react|react-dom|@fluentui)[\\/]/;

const holds = (compilation, chunks, pattern) =>
  filesIn(compilation, chunks).some((file) => pattern.test(file));

function gzippedKb(compilation, chunks) {
  const files = [...chunks].flatMap((chunk) => [...chunk.files]);
  return (
    files.reduce((sum, file) => sum + gzipSync(compilation.getAsset(file).source.buffer()).length, 0) / 1000
  );
}

/** Fails the build if Excel's functions would load too much, or wait for the pane. */
function addinBudget(compiler) {
  compiler.hooks.thisCompilation.tap("addinBudget", (compilation) => {
    compilation.hooks.afterProcessAssets.tap("addinBudget", () => {
      const entry = compilation.entrypoints.get("addin")?.getEntrypointChunk();
      if (!entry) return;
      const fail = (message) => compilation.errors.push(new WebpackError(message));
      const worker = compilation.namedChunks.get("worker")?.getAllReferencedChunks() ?? [];
      const initial = entry.getAllInitialChunks();
      const needed = new Set([...initial, ...worker]);
      const size = gzippedKb(compilation, initial);
      const extra = gzippedKb(compilation, needed) - size;
      console.error(
        `Excel's functions load ${size.toFixed(0)} kB gzipped, and their worker ${extra.toFixed(0)} kB more.`,
      );
      if (size > LIMIT_KB) fail(`Excel's functions load more than ${LIMIT_KB} kB gzipped.`);
      if (extra > WORKER_LIMIT_KB) fail(`Their worker adds more than ${WORKER_LIMIT_KB} kB gzipped.`);
      if (holds(compilation, needed, PANE)) fail("Excel's functions import the pane's libraries.");
      if (holds(compilation, entry.getAllReferencedChunks(), UNIVER)) fail("The add-in imports Univer.");
    });
  });
}

module.exports = { addinBudget };
