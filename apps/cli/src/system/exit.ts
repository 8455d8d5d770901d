export const Exit = {
  ok: 0,
  no: 1,
  badInput: 2,
  undecided: 3,
  fault: 70,
  interrupted: 130,
} as const;

/** Ends a command that has nothing to show yet. */
export class Stop extends Error {
  readonly exitCode: number;

  constructor(exitCode: number, message: string) {
    super(message);
    this.exitCode = exitCode;
  }
}
