/**
 * Degrees on a datum other than WGS 84 lie up to a kilometer from the same degrees on it. Nearby places shift alike,
 * so they stay as they are written unless they meet another system.
 */
import { flag, give, InputError, type ProblemOptions, phrase, warning } from "@cf/core";
import { readsAsBefore } from "../base/editions.js";
import type { Pace } from "../bytes/pace.js";
import { coordinateSystem } from "./coordinate-systems.js";
import type { Conversion } from "./projections.js";
import type { SiteFile } from "./sites.js";

const DATUM_CHANGE = "degrees of every datum pass as WGS 84; today they are shifted to match the other file.";

/** `--crs` or a column `crs` may name the datum of latitude and longitude. A map that they name is for x and y. */
export async function withDeclaredDatums(
  files: readonly SiteFile[],
  options: ProblemOptions,
): Promise<readonly SiteFile[]> {
  const declared = await Promise.all(files.map((file) => withDeclaredDatum(file, options)));
  if (options.crs !== undefined && !declared.some(({ system }) => system)) {
    const cause = phrase`${flag("crs")} applies to x and y, and these places are not given so; leave it out, or ${give("xColumn")} and ${flag("yColumn")}`;
    throw new InputError("usage", cause, { file: files[0].name });
  }
  return declared;
}

async function withDeclaredDatum(file: SiteFile, { crs }: ProblemOptions): Promise<SiteFile> {
  const { name, angleCodes, remarks } = file;
  if (!angleCodes) return file;
  const codes = crs === undefined ? angleCodes : [crs];
  // The first edition refuses no system, and one that is unknown may be that of other columns.
  const systems = await Promise.all(codes.map((code) => coordinateSystem(code, name, { edition: "1" })));
  const [system] = systems;
  if (!systems.some(({ datum, surface }) => (crs === undefined ? datum : surface === "sphere"))) return file;
  return systems.every((other) => other.name === system.name)
    ? {
        ...file,
        system,
        remarks: [...remarks, `The latitudes and longitudes of ${name} are ${system.title}.`],
      }
    : {
        ...file,
        remarks: [
          ...remarks,
          warning("several-datums", `${name} names several datums, and no place was shifted to WGS 84.`, {
            file: name,
          }),
        ],
      };
}

export async function onOneDatum(
  files: readonly SiteFile[],
  options: ProblemOptions,
  pace: Pace,
): Promise<readonly SiteFile[]> {
  const isMixed = new Set(files.map(({ system }) => system?.name)).size > 1;
  const placed: SiteFile[] = [];
  for (const file of files) {
    const { name, system, remarks, changes = [] } = file;
    const shift = system?.datum?.shift;
    if (!system?.datum || !isMixed) placed.push(file);
    else if (shift) {
      const moved = readsAsBefore(options) ? file : await shifted(file, shift, pace);
      placed.push({ ...moved, changes: [...changes, DATUM_CHANGE] });
    } else {
      const unshifted = warning(
        "no-datum-shift",
        `no shift to WGS 84 is known for the ${system.title}, so ${name} may lie some way off the other file.`,
        { file: name },
      );
      placed.push({ ...file, remarks: [...remarks, unshifted] });
    }
  }
  return placed;
}

async function shifted(file: SiteFile, shift: Conversion, pace: Pace): Promise<SiteFile> {
  const { name, sites, remarks } = file;
  const [x, y] = [sites.x.slice(), sites.y.slice()];
  await pace.times(x.length, (site) => {
    [x[site], y[site]] = shift(x[site], y[site]);
  });
  // The columns of the table no longer hold the coordinates.
  const table = sites.table && { ...sites.table, columns: { range: sites.table.columns?.range } };
  return {
    ...file,
    system: undefined,
    sites: { ...sites, x, y, ...(table && { table }) },
    remarks: [
      ...remarks,
      `The degrees of ${name} are shifted to WGS 84, since the two files differ in their system.`,
    ],
  };
}
