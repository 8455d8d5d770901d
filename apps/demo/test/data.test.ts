import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { seededRandom } from "@cf/core";
import { readProblem, writePlan } from "@cf/io";
import { checkPlan } from "@cf/solve";
import { expect } from "vitest";
import { hasSamples, samplePath } from "#support/samples";
import { messageOf } from "../src/words/wording.js";
import {
  browserTest,
  button,
  download,
  giveFile,
  openTab,
  pickExample,
  sees,
  visit,
} from "./support/visit.js";

const source = (name: string, text: string | Buffer) => ({ name, bytes: new Uint8Array(Buffer.from(text)) });
const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url));
const refusalOf = (name: string, text: string) =>
  readProblem(source(name, text)).then(
    () => "no refusal",
    (error) => messageOf(error),
  );

browserTest("stations with clients: the downloads check outside the browser", async () => {
  const { page } = await visit();
  await giveFile(page, "stations.csv", example("stations.csv"));
  await giveFile(page, "clients.csv", example("clients.csv"), "Clients file");
  await sees(page, /^Read \d+ stations and \d+ clients/);
  const problem = await readProblem(source("stations.csv", example("stations.csv")), {
    clients: source("clients.csv", example("clients.csv")),
  });
  const result = JSON.parse(String(await download(page, "Result (JSON)")));
  expect((await checkPlan(problem, result)).entries).toMatchObject([{ optimal: true }]);
  expect(await download(page, "Plan (CSV)")).toEqual(Buffer.from(await writePlan(problem, result, "csv")));
  expect(String(await download(page, "SVG"))).toMatch(/^<svg .*Town Hall/);
  const png = await download(page, "PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1920]);
});

browserTest(
  "a bad file gets the reader's message without flags, and the option that it names settles it",
  async () => {
    const { page } = await visit();
    const alert = page.getByRole("alert");
    for (const [name, text] of [
      ["bad.csv", "start,end\n1,5\n7,seven\n"],
      ["masts.csv", "lat,lon\n50,8\n50,8.001\n"],
    ]) {
      await giveFile(page, name, text);
      await expect.poll(() => alert.textContent()).toBe(await refusalOf(name, text));
    }
    await page.getByLabel("Range", { exact: true }).fill("100");
    await page.keyboard.press("Enter");
    await sees(page, "Read 2 stations");
    await sees(page, "The optimum: 2 colors");

    await giveFile(page, "pairs.txt", "a b\nb c\n");
    await expect.poll(() => alert.textContent()).toContain("“Format”");
    await page.getByText("More options").click();
    await page.getByLabel("Format").selectOption("edges");
    await page.getByRole("img", { name: "A graph on 3 vertices with 1 color" }).waitFor();

    await giveFile(page, "pairs.txt", "a b\nb c\nb d\n");
    await page.getByRole("img", { name: "A graph on 4 vertices" }).waitFor();
    await giveFile(page, "other.txt", "a b\n");
    await alert.waitFor();
    await pickExample(page, "A few intervals");
    await sees(page, "Read 9 intervals");
  },
);

browserTest("a file can be dropped, pasted or typed", async () => {
  const { page } = await visit();
  await sees(page, "proven optimal");
  const bed = [...gzipSync("chr1\t0\t10\nchr1\t5\t20\nchr2\t7\t9\n")];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], "genes.bed.gz"));
    return transfer;
  }, bed);
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await sees(page, "Read 3 intervals");
  await page.getByLabel("Line", { exact: true }).selectOption("chr2");
  await sees(page, "Showing 1 of 3 intervals");

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "start\tend\n08:00\t09:30\n09:00\t11:15\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await sees(page, "Read 2 intervals");

  await page.getByLabel("Or paste its text").fill("ann bob cy\nbob dee\n");
  await button(page, "Read the text").click();
  await page.getByRole("img", { name: "A hypergraph on 4 vertices with 1 color" }).waitFor();
});

browserTest("a name with markup stays text: in the picture, an error and a link", async () => {
  const { page } = await visit();
  const name = "<img src=x onerror=console.error(1)>";
  await giveFile(page, "<i>bad.csv", `start,end\n1,2\n3,${name}\n`);
  await expect.poll(() => page.getByRole("alert").textContent()).toMatch(/^<i>bad.csv:3.*<img src=x/);
  await giveFile(page, "<i>.csv", `name,x,y,range\n${name},0,0,5\n`);
  await sees(page, "Read 1 station");
  await button(page, "Copy link").click();
  await sees(page, "It holds the whole instance");
  await page.reload();
  await sees(page, "Read 1 station");
  expect(await page.locator(".picture title").allTextContents()).toEqual([`${name}: color 1`]);
  expect(await page.getByLabel("Instance").inputValue()).toBe("<i>.csv");
  expect(await page.locator("main img, main i").count()).toBe(0);
});

browserTest("a link restores an edited instance and its view; a damaged one is explained", async () => {
  const { page, host } = await visit({ permissions: ["clipboard-read", "clipboard-write"] });
  await openTab(page, "Edit");
  await button(page, "Add interval").click();
  await button(page, "Copy link").click();
  await sees(page, "Link copied");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(page.url());
  await button(page, "Undo").click();
  await expect.poll(() => page.url()).toBe(host.url);

  const other = await page.context().newPage();
  await other.goto(link);
  await button(other, /^Interval 16: 8 to 12, served/).waitFor();
  await other.goto(link.slice(0, -10));
  await sees(other, "This link cannot be opened: it is damaged or cut short.");
});

browserTest("Stop ends a long run with the best plan so far, and another instance ends it too", async () => {
  // Settling a random hypergraph of this density is far beyond any solver.
  const random = seededRandom(1);
  const edge = () => Array.from({ length: 12 }, () => `v${Math.floor(random() * 300)}`).join(" ");
  const text = `${Array.from({ length: 3000 }, edge).join("\n")}\n`;
  const { page } = await visit();
  await giveFile(page, "hard.txt", text);
  await sees(page, /\d+ colors so far/);
  await sees(page, /Best so far: \d+ colors/);
  // The heading and the picture keep up with the status.
  const colorCounts = () =>
    page.evaluate(() => [
      /(\d+) colors so far/.exec(document.querySelector(".progress")?.textContent ?? "")?.[1],
      /(\d+) colors/.exec(document.querySelector(".solution h2")?.textContent ?? "")?.[1],
      /(\d+) colors/.exec(document.querySelector(".picture svg")?.ariaLabel ?? "")?.[1],
    ]);
  await sees(page, /colors so far.* [3-9] s/);
  await expect.poll(async () => new Set(await colorCounts()).size).toBe(1);
  await button(page, "Stop").click();
  await sees(page, "stopped: best so far");
  await button(page, "Stop").waitFor({ state: "detached" });
  const result = JSON.parse(String(await download(page, "Result (JSON)")));
  expect(result).toMatchObject({ status: "feasible", stopped: "abort" });
  expect((await checkPlan(await readProblem(source("hard.txt", text)), result)).faults).toEqual([]);

  await button(page, "Search again").click();
  await button(page, "Stop").waitFor();
  await button(page, "Undo").click();
  await sees(page, "The optimum: 2 colors");
});

browserTest.runIf(hasSamples)("the New York hotspots are solved, and zoom to single stations", async () => {
  const { page } = await visit();
  await openTab(page, "Your own data");
  await page.getByLabel("Range", { exact: true }).fill("100");
  await page.keyboard.press("Enter");
  await page.getByLabel("Input file").setInputFiles(samplePath("stations/NYC_Wi-Fi_Hotspot_Locations.csv"));
  await page.getByRole("img", { name: "A map of 1,390 stations with 4 colors" }).waitFor();
  await openTab(page, "Edit");
  await sees(page, "Zoom in to move single stations");
  for (let i = 0; i < 3; i++) await button(page, "Zoom in").click();
  await button(page, /: color \d$/)
    .first()
    .waitFor();
});
