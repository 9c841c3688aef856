import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { chromium } from "playwright-core";
import { exclusively } from "../../../scripts/build/once";

/** The shell comes first: it has no window to set up for each profile, which takes a full browser over a second. */
const NAMES = [
  "chromium-headless-shell",
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "microsoft-edge",
];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function findBrowser() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  const windowsFolders = [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].filter(Boolean);
  return [
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windowsFolders.flatMap((folder) => WINDOWS_APPS.map((app) => join(folder, app))),
    chromium.executablePath(),
  ].find((file) => existsSync(file));
}

function installBrowser() {
  const run = (command, ...args) =>
    spawnSync(command, args, {
      stdio: "inherit",
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  // As root on Debian, as in a container, the package also brings the libraries that a download would lack.
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    run("apt-get", "update", "-qq");
    for (const name of ["chromium-headless-shell", "chromium"])
      if (!findBrowser())
        run("apt-get", "install", "-qq", "--no-install-recommends", name, "fonts-liberation");
  }
  if (!findBrowser()) {
    const cli = join(dirname(require.resolve("playwright-core/package.json")), "cli.js");
    run(process.execPath, cli, "install", "--no-shell", "chromium");
  }
  return findBrowser();
}

/** Starts the browser at CHROME_PATH, or an installed Chrome, Edge or Chromium, or one that it installs. */
export async function launchBrowser() {
  const executablePath =
    process.env.CHROME_PATH ??
    findBrowser() ??
    (await exclusively("browser", () => findBrowser() ?? installBrowser()));
  if (!executablePath) throw new Error("Install Chrome, Edge or Chromium, or set CHROME_PATH to one.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
