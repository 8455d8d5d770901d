import { expect, test } from "vitest";
import {
  channelFinder,
  channelSpeller,
  InputError,
  parseChannels,
  readChannel,
  wifiBlock,
  wifiChannel,
} from "../src/index.js";

test.each([
  ["1,6,11", ["1", "6", "11"]],
  ["1, 6 and 11", ["1", "6", "11"]],
  ["1, 6, and 11", ["1", "6", "11"]],
  ["1/6/11", ["1", "6", "11"]],
  ["ch 1, ch 6 & ch 11", ["1", "6", "11"]],
  ["2412 MHz, 2437 MHz", ["2412", "2437"]],
  ["149,80", ["149", "80"]],
  ["36,40", ["36", "40"]],
  ["5 (6GHz, 160MHz), 37 (6GHz, 160MHz)", ["5", "37"]],
  ["1 to 3", ["1", "2", "3"]],
  ["1-4", ["1", "2", "3", "4"]],
  [" 36 40;44, 1 – 2", ["36", "40", "44", "1", "2"]],
  ["red,Blue-2,868.1", ["red", "Blue-2", "868.1"]],
])("the channels %s are listed", (text, names) => {
  expect(parseChannels(text)).toEqual(names);
});

test.each([
  "",
  " , ",
  "1,6,06",
  "a,A",
  "1-3,2",
  "4-1",
  "1-99999999999999999999",
  "1,Off",
  "1,auto",
  "NA",
  "6,ch6",
])("the channels '%s' are refused", (text) => {
  expect(() => parseChannels(text)).toThrow(InputError);
});

test("a cell finds its color in any spelling", () => {
  const cells = ["6", "06", " 6.0", "2437", "2437 MHz", "RED", "OFF", "0", "7", "", "2438"];
  const none = [undefined, undefined, undefined];
  expect(cells.map(channelFinder(["1", "6", "red"]))).toEqual([2, 2, 2, 2, 2, 3, 0, 0, ...none]);
  expect(["0", "off"].map(channelFinder(["1", "0"]))).toEqual([2, 0]);
  expect(["2437", "6"].map(channelFinder(["2412", "2437"]))).toEqual([2, 2]);
});

test("a frequency has its channel and band", () => {
  const found = [2412, 2484, 5180, 5885, 5935, 5955, 7115, 2400, 6].map(wifiChannel);
  expect(found.map((wifi) => wifi && `${wifi.channel}@${wifi.band}`).join()).toBe(
    "1@2.4,14@2.4,36@5,177@5,2@6,1@6,233@6,,",
  );
});

test.each([
  [6, ["6", "06", "6.0", "6,0", "ch 6", "CH6", "Ch. 6", "Channel 6", "channel: 6", "Kanal 6", "#6", "6*"]],
  [6, ["6 (20 MHz)", "6 (2437 MHz)", "2437", "2437 MHz", "2.437 GHz", "2437 (6)", "Auto (6)", "6 (auto)"]],
  [6, ["2g6/20", "6 (2.4 GHz)", "2.4 GHz: 6", "6 HT20", "6,+1", "2437000 kHz", "6\u00a0(20\u00a0MHz)"]],
  [36, ["36/80", "5g36/80", "36,+1", "36,1", "36+", "36l", "36E", "36S", "36@80", "36 (80)", "36 VHT80"]],
  [36, ["(36,40,44,48)*", "36,40", "5180/20-Ceee/ac", "36 (HT40+)", "36 (5180 MHz), width: 80 MHz"]],
  [40, ["40,-1", "40-", "40u", "(40,36)"]],
  [52, ["52 (DFS)", "52 DFS", "52 (5GHz, 80MHz)", "52 (DFS, 5GHz, 80MHz)"]],
  [5, ["5 (6GHz, 160MHz)", "6g5/160"]],
  [149, ["149,80", "149/80"]],
])("channel %d is read in the spellings %j", (channel, cells) => {
  expect(cells.map(channelSpeller())).toEqual(cells.map(() => String(channel)));
});

test.each([
  [
    "unknown",
    ["", "NA", "N/A", "#N/A", "n.a.", "auto", "Automatic", "Auto (DFS)", "?", "-", "—", "-1", "NULL"],
  ],
  ["off", ["off", "OFF", "Disabled"]],
  ["name", ["red", "A1", "1A", "Slot 3", "chartreuse", "08:00", "Automobile"]],
  ["unclear", ["1,6", "1/6/11", "6 or 11", "1-6", "6 (2412 MHz)", "6 (lobby)", "5 GHz", "1;6"]],
])("these cells are of the kind %s: %j", (kind, cells) => {
  expect(cells.map((cell) => readChannel(cell).kind)).toEqual(cells.map(() => kind));
});

test("a cell gives its band and its width", () => {
  expect(readChannel("5 (6GHz, 160MHz)")).toEqual({ kind: "number", channel: 5, band: 6, width: 160 });
  expect(readChannel("5g36/80")).toEqual({ kind: "number", channel: 36, band: 5, width: 80 });
});

test("a cell is spelled in the unit of the list", () => {
  const cells = ["ch 1", "11", "2462", "36", "5955", "NA", "0", "1,6"];
  const rest = ["", "off", undefined];
  expect(cells.map(channelSpeller(["1", "6"]))).toEqual(["1", "11", "11", "36", "1", ...rest]);
  expect(cells.map(channelSpeller(["2412", "2437"]))).toEqual([
    "2412",
    "2462",
    "2462",
    "5180",
    "5955",
    ...rest,
  ]);
});

test("blocks are whole, and lie within a run of channels", () => {
  expect([
    wifiBlock(165, 5, 40),
    wifiBlock(132, 5, 160),
    wifiBlock(140, 5, 80),
    wifiBlock(233, 6, 40),
  ]).toEqual([[165, 169], undefined, [132, 136, 140, 144], undefined]);
});
