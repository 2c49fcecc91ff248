import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const desktop = { viewport: { width: 1100, height: 800 } };
export const phone = { viewport: { width: 390, height: 780 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };

const anyPort = "http://127.0.0.1:0";
let browser;

before(async () => {
  const executablePath = execSync("command -v chromium", { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
});

after(() => browser.close());

/** Starts a built program, and returns once it has printed its address. It ends with the test. */
export async function start(test, dll, args, env = {}) {
  const program = spawn("dotnet", [join(repository, dll), ...args], { env: { ...process.env, ...env } });
  const ended = once(program, "exit");
  const stop = async (signal = "SIGKILL") => {
    program.kill(signal);
    await ended;
  };
  test.after(() => stop());

  let output = "";
  const address = await new Promise((resolve, reject) => {
    for (const stream of [program.stdout, program.stderr]) {
      stream.on("data", data => {
        output += data;
        const found = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec(output);
        if (found) {
          resolve(found[1]);
        }
      });
    }
    ended.then(() => reject(new Error(`${dll} ended before it listened:\n${output}`)));
  });
  return { address, stop };
}

export function startSample(test, name, { urls = anyPort, args = [], env = {} } = {}) {
  return start(test, `Samples/${name}/bin/Debug/net10.0/${name}.dll`, args, { ASPNETCORE_URLS: urls, ...env });
}

export function startTool(test, ...args) {
  return start(test, "Tool/bin/Debug/net10.0/ChipSdk.Tool.dll", ["show", ...args, "--browser", "--urls", anyPort]);
}

/** Opens the page, and fails the test if a script of it throws. */
export async function open(test, address, device = desktop) {
  const context = await browser.newContext(device);
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", error => errors.push(error));
  test.after(async () => {
    await context.close();
    if (errors.length > 0) {
      throw errors[0];
    }
  });
  await page.goto(address);
  await page.getByRole("status").filter({ hasText: "Live" }).waitFor();
  return page;
}

/** Waits until the display's picture, in words, matches. */
export function reads(page, name) {
  return page.getByRole("img", { name }).waitFor();
}

export function scratchFolder(test) {
  const folder = mkdtempSync(join(tmpdir(), "chipsdk-"));
  test.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** With SCREENSHOTS set to a folder, saves what the page looks like. */
export async function photograph(page, name) {
  if (process.env.SCREENSHOTS) {
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });
  }
}
