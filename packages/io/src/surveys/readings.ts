/** What every shape of survey is read into: the levels of senders at spots, before senders become radios. */
import {
  InputError,
  LIMITS,
  type Name,
  type Positions,
  type ProblemOptions,
  type Remark,
  requireWithinLimit,
  type Terms,
} from "@cf/core";
import { readsAsBefore } from "../base/editions.js";
import { count, quoteAll } from "../base/wording.js";
import { type Floats, floats, type Integers, integers } from "../bytes/column.js";
import { Numbering } from "../bytes/numbering.js";
import type { Pace } from "../bytes/pace.js";
import { readAddress } from "../tables/addresses.js";
import { type Heard, listBy, median, renameMembers } from "./heard.js";
import { NOT_PERCENT } from "./levels.js";
import type { Tuning } from "./tuning.js";

/** Drivers that do not measure the level report this one. */
const UNKNOWN_LEVEL = -1;

/** An address or a name of the file, in one band. */
export interface Sender extends Tuning {
  readonly name: string;
  readonly isAddress: boolean;
  readonly networks: ReadonlySet<string>;
}

export interface Readings {
  readonly senders: readonly Sender[];
  /** Its members are the senders. */
  readonly heard: Heard;
  readonly remarks: readonly Remark[];
  /** Where earlier releases read the file in another way. */
  readonly changes: readonly (string | false)[];
}

export interface Walk extends Readings {
  /** The senders stand in an order of the user's choosing. */
  readonly isOrdered?: boolean;
  readonly edgeNames?: readonly Name[];
  /** What the file calls each spot; "" where it does not. */
  readonly spotNames?: readonly string[];
  readonly spotPositions?: Positions;
  /** The weights of the spots. */
  readonly terms?: Terms;
}

/** A sender as some readings describe it. */
interface Sighting extends Tuning {
  readonly name: string;
  readonly network: string;
}

export class ReadingList {
  private readonly file: string;
  private readonly notHeard: number | undefined;
  private readonly keys = new Numbering<string>();
  private readonly sightings: Sighting[] = [];
  /** While the readings come spot by spot, where each spot's begin. After that, `spots` has the spot of each. */
  private readonly starts: Integers = integers();
  private spots?: Integers;
  private readonly members: Integers = integers();
  private readonly levels: Floats = floats();
  private readonly keepsUnknown: boolean;
  private positives = 0;
  private unknown = 0;

  constructor(file: string, options: ProblemOptions) {
    this.file = file;
    this.notHeard = options.notHeard;
    this.keepsUnknown = readsAsBefore(options);
  }

  /** The number to `add` a sender's readings under. It is a station even if none follows. */
  identify(text: string, network = "", { channel, band }: Tuning = {}): number {
    const name = readAddress(text) ?? text;
    const sighting = this.keys.add(`${channel} ${band} ${name.length} ${name}${network}`);
    if (sighting === LIMITS.vertices) requireWithinLimit("vertices", sighting + 1, { file: this.file });
    this.sightings[sighting] ??= { name, network, channel, band };
    return sighting;
  }

  add(spot: number, sighting: number, level: number): void {
    if (level === this.notHeard) return;
    if (level === UNKNOWN_LEVEL) {
      this.unknown++;
      if (!this.keepsUnknown) return;
    }
    if (level < 0) {
      if (this.members.length === LIMITS.incidences)
        requireWithinLimit("incidences", this.members.length + 1, { file: this.file });
      if (spot < this.starts.length - 1) this.spots ??= this.spotsSoFar();
      if (this.spots) this.spots.push(spot);
      else this.startUpTo(spot);
      this.members.push(sighting);
      this.levels.push(level);
    } else if (level > 0) this.positives++;
  }

  /** Repeated readings take their median. */
  async finish(spotCount: number, pace: Pace): Promise<Readings> {
    const members = this.members.finish();
    requireWithinLimit("edges", spotCount, { file: this.file });
    if (members.length === 0 && this.positives > 0) {
      const cause = `found only positive levels, expected dBm such as -67; ${NOT_PERCENT}`;
      throw new InputError("invalid", cause, { file: this.file });
    }
    const unknown = this.unknown > 0 && count(this.unknown, "reading");
    if (members.length === 0 && unknown) {
      const cause =
        "found no level but -1, which stands for unknown; the scanner's driver did not measure any";
      throw new InputError("invalid", cause, { file: this.file });
    }
    const readingsOf = new Int32Array(this.sightings.length);
    for (let i = 0; i < members.length; i++) readingsOf[members[i]]++;
    const { senders, senderOf, moved } = await joinSightings(this.sightings, readingsOf, pace);
    const levels = this.levels.finish();
    if (!this.spots) this.startUpTo(spotCount);
    const listed = this.spots
      ? listBy(spotCount, this.spots.finish(), members, levels)
      : { offsets: this.starts.finish(), members, levels };
    const heard = await renameMembers(listed, senderOf, median, pace);
    const remarks = [
      unknown && !this.keepsUnknown && `Left out ${unknown} of -1, which stands for an unknown level.`,
      heard.members.length < members.length &&
        `Repeated readings take their median: ${count(members.length, "reading")} give ${count(heard.members.length, "level")}.`,
      moved.length > 0 && `Heard on several channels, of which the most frequent counts: ${quoteAll(moved)}.`,
    ];
    const changes = [unknown && `-1 is a level in ${unknown}; today it stands for unknown.`];
    return { senders, heard, remarks: remarks.filter((note) => note !== false), changes };
  }

  private startUpTo(spot: number): void {
    while (this.starts.length <= spot) this.starts.push(this.members.length);
  }

  private spotsSoFar(): Integers {
    const spots = integers();
    const { values, length } = this.starts;
    for (let at = 0, spot = 0; at < this.members.length; at++) {
      while (spot + 1 < length && values[spot + 1] <= at) spot++;
      spots.push(spot);
    }
    return spots;
  }
}

/** One name in two bands is two senders. */
async function joinSightings(
  sightings: readonly Sighting[],
  readingsOf: Int32Array,
  pace: Pace,
): Promise<{ senders: Sender[]; senderOf: Int32Array; moved: string[] }> {
  const names = new Numbering<string>();
  const firstBand: Tuning["band"][] = [];
  await pace.forEach(sightings, ({ name, band }) => {
    firstBand[names.add(name)] ??= band;
  });
  const keys = new Numbering<string>();
  const groups: number[][] = [];
  const senderOf = await pace.map(sightings, ({ name, band = firstBand[names.add(name)] }, sighting) => {
    const sender = keys.add(`${band} ${name}`);
    groups[sender] ??= [];
    groups[sender].push(sighting);
    return sender;
  });
  const moved: string[] = [];
  const senders = await pace.map(groups, (group) => {
    const { name } = sightings[group[0]];
    const votes = new Map<number, number>();
    for (const sighting of group) {
      const { channel } = sightings[sighting];
      if (channel !== undefined) votes.set(channel, (votes.get(channel) ?? 0) + readingsOf[sighting]);
    }
    if (votes.size > 1) moved.push(name);
    return {
      name,
      isAddress: readAddress(name) !== undefined,
      networks: new Set(group.map((sighting) => sightings[sighting].network).filter(Boolean)),
      channel: [...votes].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0],
      band: group.map((sighting) => sightings[sighting].band).find(Boolean),
    };
  });
  return { senders, senderOf: Int32Array.from(senderOf), moved };
}
