import assert from "node:assert/strict";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { desktop, open, phone, photograph, reads, scratchFolder, startSample, startTool } from "./support.js";

const table = `PIN,1,2,3,4,5,6,7,8
COM1,COM1,,,,1F,1A,2F,2A
COM2,,COM2,,,1G,1B,2G,2B
COM3,,,COM3,,1E,1C,2E,2C
COM4,,,,COM4,1D,P1,2D,HOLD
`;

const button = (page, name) => page.getByRole("button", { name, exact: true });

async function startSign(t, env = {}) {
  const args = ["--Panel:Simulate=true", `--Sign:StateFile=${join(scratchFolder(t), "sign.json")}`, "--urls=http://127.0.0.1:0"];
  return startSample(t, "SignService", { args, env });
}

test("the kitchen timer is set and started by its keys, and beeps", async t => {
  const page = await open(t, (await startSample(t, "KitchenTimer")).address);

  await button(page, "Minutes").click();
  await reads(page, "SixDigitLcd: 1.00");

  // A long press clears it.
  await button(page, "Start").focus();
  await page.keyboard.down("Space");
  await reads(page, "SixDigitLcd: 0.00");
  await page.keyboard.up("Space");

  await button(page, "Seconds").press("Enter");
  await reads(page, "SixDigitLcd: 0.10");
  await photograph(page, "timer");

  await page.evaluate(() => {
    const connect = AudioNode.prototype.connect;
    window.nodes = [];
    AudioNode.prototype.connect = function (to) {
      window.nodes.push(this);
      return connect.call(this, to);
    };
  });
  await page.getByLabel("Sound").first().check();
  await button(page, "Start").click();
  await reads(page, /SixDigitLcd: 0.0[1-8]/);
  await page.getByText("Buzzer: 4 kHz").waitFor();
  await page.waitForFunction(() => window.nodes[0].frequency.value === 4000 && window.nodes[1].gain.value > 0);
});

test("a key works by touch, and a brown-out heals by itself", async t => {
  const page = await open(t, (await startSample(t, "KitchenTimer")).address, { ...phone, colorScheme: "dark" });
  await button(page, "Seconds").tap();
  await reads(page, "SixDigitLcd: 0.10");
  await photograph(page, "timer-phone");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), phone.viewport.width);

  await button(page, "Cut power").first().tap();
  await page.getByText("No power").waitFor();
  await reads(page, /^SixDigitLcd:$/);
  await button(page, "Restore power").tap();
  await reads(page, "SixDigitLcd: 0.10");

  // That was a refresh, so the next one is far enough off to see the display go dark.
  await button(page, "Brown-out").first().tap();
  await reads(page, /^SixDigitLcd:$/);
  await reads(page, "SixDigitLcd: 0.10");
});

test("the page says that its program is lost, and finds it again", async t => {
  const first = await startSample(t, "KitchenTimer");
  const page = await open(t, first.address);

  await first.stop("SIGTERM");
  await page.getByText("The program does not answer").waitFor();
  await startSample(t, "KitchenTimer", { urls: first.address });

  await page.getByRole("status").filter({ hasText: "Live" }).waitFor();
  await button(page, "Minutes").click();
  await reads(page, "SixDigitLcd: 1.00");
});

test("a sign takes a message as text, is switched off, and names a pixel's pins", async t => {
  const { address } = await startSign(t);
  const page = await open(t, address);
  const markup = "<img src=x onerror=alert(1)> Dinner is at six";

  await page.getByLabel("Message", { exact: true }).fill(markup);
  await button(page, "Send").click();
  await page.getByRole("listitem").filter({ hasText: markup }).waitFor();
  assert.equal(await page.locator("img").count(), 0);
  await page.waitForFunction(() => document.querySelectorAll(".lit").length > 200);

  // The second board's second column and sixth row. On a Sure 3208, ROW 1 is at the addresses 2 and 3.
  await page.locator(".stage path").nth(5 * 128 + 33).hover();
  await page.getByText(/^Pixel 33, 5: chip 1 \(Ht1632C\), ROW 1, COM 5, address 0x03, bit D1$/).waitFor();
  await page.locator(".stage").press("ArrowUp");
  await page.getByText(/^Pixel 33, 4: .*COM 4, address 0x03, bit D0$/).waitFor();
  await photograph(page, "sign");
  await photograph(await open(t, address, { ...phone, colorScheme: "dark" }), "sign-phone");

  await page.getByLabel("On", { exact: true }).uncheck();
  await page.waitForFunction(() => document.querySelectorAll(".lit").length === 0);
  await page.getByRole("button", { name: /^Delete/ }).click();
  await page.getByRole("listitem").filter({ hasText: markup }).waitFor({ state: "detached" });
});

test("with a token, the page needs it", async t => {
  const { address } = await startSign(t, { Web__Token: "a-long-test-token" });

  assert.equal((await fetch(address)).status, 401);
  assert.equal((await fetch(`${address}/page/events`)).status, 401);
  const page = await open(t, address, { ...desktop, httpCredentials: { username: "", password: "a-long-test-token" } });

  await page.getByLabel("Message", { exact: true }).fill("Let in");
  await button(page, "Send").click();
  await page.getByRole("listitem").filter({ hasText: "Let in" }).waitFor();
});

test("a 128 x 8 sign's moving pictures reach the page", async t => {
  const { address } = await startTool(t, "A text that is long enough to keep moving", "--board", "Sure3208", "--chain", "4", "--scroll", "--speed", "50");
  const page = await open(t, address);

  const [pictures, milliseconds] = await page.evaluate(() => new Promise(resolve => {
    const start = performance.now();
    let count = 0;
    new MutationObserver(() => ++count === 100 && resolve([count, performance.now() - start]))
      .observe(document.querySelector(".stage svg"), { attributes: true, subtree: true });
  }));

  // A rate depends on the machine, so it is printed and not judged.
  t.diagnostic(`${(1000 * pictures / milliseconds).toFixed(1)} pictures a second, of 50 that were drawn`);
  assert.ok(await page.locator(".lit").count() > 0);
});

test("a colour board shows its colours", async t => {
  const { address } = await startTool(t, "Hi!", "--board", "UnicornHatMini", "--color", "#00ffff");
  const page = await open(t, address);

  assert.equal(await page.locator(".lit").first().evaluate(lamp => lamp.style.color), "rgb(0, 255, 255)");
  await page.locator(".lit").first().hover();
  await page.getByText(/red: chip 0 .*green: chip 0 .*blue: chip 0 /s).waitFor();
  await photograph(page, "colour");
  await photograph(await open(t, address, phone), "colour-phone");
});

test("the multimeter's face lights, and has an element for each segment", async t => {
  const { address } = await startSample(t, "Multimeter");
  const page = await open(t, address);
  const face = page.frameLocator("iframe");

  await face.locator("#AUTO[style*='opacity: 1']").waitFor();
  await face.locator("#HOLD[style*='opacity: 0.07']").waitFor();
  assert.equal(await page.locator(".mismatches").isVisible(), false);

  // 2G is on the table's fifth pin and second common.
  const segment = await face.locator("[id='2G']").boundingBox();
  await page.mouse.move(segment.x + segment.width / 2, segment.y + segment.height / 2);
  await page.getByText(/\(2G\): chip 0 \(Ht1621\), SEG 4, COM 1, address 0x04, bit D1$/).waitFor();
  await photograph(page, "meter");
  const small = await open(t, address, { ...phone, colorScheme: "dark" });
  await small.frameLocator("iframe").locator("#AUTO[style*='opacity: 1']").waitFor();
  await photograph(small, "meter-phone");
});

test("a face runs no script, loads nothing, and lists what does not match", async t => {
  const asked = [];
  const outside = createServer((request, response) => response.end(String(asked.push(request.url)))).listen(0, "127.0.0.1");
  t.after(() => outside.close());
  await once(outside, "listening");
  const url = `http://127.0.0.1:${outside.address().port}`;
  const folder = scratchFolder(t);
  writeFileSync(join(folder, "Two.glass.csv"), table);
  writeFileSync(join(folder, "face.svg"), `<?xml-stylesheet href="${url}/sheet"?>
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20" onload="top.ran = true">
      <script>top.ran = true</script>
      <style>@import url(${url}/import); rect { fill: url(${url}/fill); cursor: url(${url}/cursor), auto }</style>
      <image href="${url}/image" width="9" height="9"/>
      <foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="${url}/img"/></foreignObject>
      <rect id="_2a" width="9" height="2"/><rect id="&lt;b&gt;stray" y="9" width="9" height="2"/>
    </svg>`);

  const { address } = await startTool(t, "17", "--glass", join(folder, "Two.glass.csv"), "--chip", "Ht1621", "--face", join(folder, "face.svg"));
  const page = await open(t, address);
  await page.frameLocator("iframe").locator("#_2a[style*='opacity: 1']").waitFor({ state: "attached" });
  await page.getByText("do not match").click();

  await page.getByText('The id "<b>stray" matches nothing.').waitFor();
  await page.getByText('No element has the id "HOLD".').waitFor();
  await page.goto(`${address}/page/displays/0/face`);
  assert.equal(await page.evaluate(() => window.ran), undefined);
  assert.deepEqual(asked, []);
});

test("saving a table redraws the page, and a mistake shows over the last good picture", async t => {
  const path = join(scratchFolder(t), "Two.glass.csv");
  writeFileSync(path, table);
  const page = await open(t, (await startTool(t, "42", "--glass", path, "--chip", "Ht1621")).address);
  await reads(page, "TheGlass: 42");

  const saved = performance.now();
  writeFileSync(path, table.replace("HOLD", "MAX"));
  await page.locator(".stage").getByText("MAX").waitFor();
  t.diagnostic(`redrawn after ${Math.round(performance.now() - saved)} ms`);

  writeFileSync(path, table.replace("2G", "--"));
  await page.getByRole("alert").filter({ hasText: /CHIP\d+/ }).waitFor();
  await reads(page, "TheGlass: 42");
  await photograph(page, "mistake");

  writeFileSync(path, table);
  await page.locator(".stage").getByText("HOLD").waitFor();
  await page.locator("#problem").waitFor({ state: "hidden" });
});

test("saving a panel's C# file or its chip's definition redraws the page", async t => {
  const folder = scratchFolder(t);
  const panel = width => `using ChipSdk; [Panel(${width}, 8)] [Tile<Mine>(0, 0, Across = ${width / 32})] partial class Wall;`;
  const chip = name => JSON.stringify({ format: 1, name: "Mine", extends: name });
  writeFileSync(join(folder, "Wall.cs"), panel(32));
  writeFileSync(join(folder, "Mine.chip.json"), chip("Ht1632C"));
  const page = await open(t, (await startTool(t, "Hi", "--board", join(folder, "Wall.cs"))).address);
  await reads(page, "Wall: 32 × 8 pixels");

  writeFileSync(join(folder, "Wall.cs"), panel(64));
  await reads(page, "Wall: 64 × 8 pixels");

  writeFileSync(join(folder, "Mine.chip.json"), chip("Ht1632X"));
  await page.getByRole("alert").filter({ hasText: /Mine.chip.json.*CHIP\d+/ }).waitFor();

  // A file that was never read mends it.
  writeFileSync(join(folder, "Ht1632X.chip.json"), JSON.stringify({ format: 1, name: "Ht1632X", extends: "Ht1632C" }));
  await page.locator("#problem").waitFor({ state: "hidden" });
});
