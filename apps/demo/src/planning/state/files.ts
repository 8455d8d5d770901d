import type { Preview, Upload } from "../../worker/files.js";

/** The files of a project, and what the user has answered about them. */
export interface Files extends Upload {
  readonly main: File;
  /** Of the main file, and of the one beside it. */
  readonly previews?: readonly (Preview | undefined)[];
  /** The user said that every network is theirs. */
  readonly allNetworks?: boolean;
  /** The column of today's channels was looked for, so an empty option is the user's choice. */
  readonly searched?: boolean;
}
