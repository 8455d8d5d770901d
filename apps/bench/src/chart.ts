/** Our time beside each peer's, as pairs of dots on a logarithmic axis. */
import { formatMs } from "./harness/measure.js";
import type { Race } from "./harness/suite.js";

const WIDTH = 960;
const PLOT = { left: 400, right: 780, top: 44 };
const ROW = 26;
const OURS = "#0072b2";
const PEER = "#d55e00";

export function drawChart(races: readonly Race[]): string {
  const powers = races.flatMap(({ oursMs, peerMs }) => [Math.log10(oursMs), Math.log10(peerMs)]);
  // A third of a decade on the left leaves room for the label of the quickest time.
  const [low, high] = [Math.floor(Math.min(1, ...powers) - 0.3), Math.ceil(Math.max(3, ...powers))];
  const x = (ms: number): number =>
    Math.round(PLOT.left + ((Math.log10(ms) - low) / (high - low)) * (PLOT.right - PLOT.left));
  const bottom = PLOT.top + ROW * races.length;
  const grid = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i)).map(
    (ms) =>
      `<path d="M${x(ms)} ${PLOT.top - 8}V${bottom}" stroke="#e3e3e3"/>${text(x(ms), bottom + 18, formatMs(ms), "middle")}`,
  );
  const rows = races.map(({ label, peer, oursMs, peerMs, peerTimedOut }, i) => {
    const y = PLOT.top + ROW * i + 6;
    const side = oursMs <= peerMs ? 1 : -1;
    const [oursAnchor, peerAnchor] = side > 0 ? ["end", "start"] : ["start", "end"];
    return [
      text(12, y + 4, label, "start"),
      `<path d="M${x(oursMs)} ${y}H${x(peerMs)}" stroke="#bbb" stroke-width="2"/>`,
      `<circle cx="${x(oursMs)}" cy="${y}" r="5" fill="${OURS}"/>`,
      `<rect x="${x(peerMs) - 4.5}" y="${y - 4.5}" width="9" height="9" fill="${PEER}"/>`,
      text(x(oursMs) - 9 * side, y + 4, formatMs(oursMs), oursAnchor, OURS),
      text(
        x(peerMs) + 9 * side,
        y + 4,
        `${peerTimedOut ? "over " : ""}${formatMs(peerMs)}, ${peer}`,
        peerAnchor,
        PEER,
      ),
    ].join("");
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 32}" font-family="Helvetica, Arial, sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(12, 22, "Time on a logarithmic scale; further left is faster", "start"),
    text(PLOT.left, 22, "● cfcolor", "start", OURS) + text(PLOT.left + 80, 22, "■ peer", "start", PEER),
    ...grid,
    ...rows,
    "</svg>\n",
  ].join("\n");
}

function text(x: number, y: number, content: string, anchor: string, fill = "#222"): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${fill}">${escaped}</text>`;
}
