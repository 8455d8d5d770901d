import type { Problem } from "@cf/core";
import { type Picture, planPainter } from "@cf/render";
import type { JSX } from "preact";
import { solver } from "../solver.js";
import { camera, group } from "../state/camera.js";
import { showError } from "../state/notice.js";
import { theme } from "../state/theme.js";
import type { Solved } from "../worker/solved.js";

const PNG_SCALE = 2;

export function Downloads({
  problem,
  solved: { result, assignments },
}: {
  problem: Problem;
  solved: Solved;
}): JSX.Element {
  const paint = (): Picture => {
    const line = problem.kind === "intervals" ? problem.groupNames?.[group.value] : undefined;
    return planPainter(problem, { ...result, assignments })({
      theme: theme.value,
      window: { ...camera.value, group: line },
    });
  };
  const files: [label: string, name: string, make: () => Promise<Blob>][] = [
    ["Plan (CSV)", "plan.csv", () => solver.write(problem, result, "csv")],
    ["Result (JSON)", "result.json", () => solver.write(problem, result, "json")],
    ["SVG", "picture.svg", async () => svgFile(paint())],
    ["PNG", "picture.png", () => pngFile(paint())],
  ];
  // Intervals that were drawn here have no file yet, and the result is checked against one.
  if (problem.kind === "intervals" && problem.pointCount !== undefined && !problem.points) {
    files.push(["Instance (JSON)", "intervals.json", () => solver.writeIntervals(problem)]);
  }
  return (
    <div class="row">
      <span class="quiet">Download</span>
      {files.map(([label, name, make]) => (
        <button key={name} type="button" onClick={() => make().then((file) => save(name, file), showError)}>
          {label}
        </button>
      ))}
    </div>
  );
}

function svgFile({ svg }: Picture): Blob {
  return new Blob([svg], { type: "image/svg+xml" });
}

async function pngFile(picture: Picture): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svgFile(picture));
  await image.decode();
  const canvas = new OffscreenCanvas(picture.width * PNG_SCALE, picture.height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}

function save(name: string, file: Blob): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(file),
    download: name,
  });
  link.click();
  // The browser may still be asking where to save it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
