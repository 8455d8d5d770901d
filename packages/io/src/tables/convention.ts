/** A choice between two ways to write values, such as two decimal marks, with what a table has shown for each. */
export class Convention<Choice extends string> {
  readonly shown: Set<Choice> = new Set();
  /** The first value that has both readings. */
  open?: { readonly text: string; readonly line: number };
  readonly given?: Choice;
  private readonly choices: readonly [Choice, Choice];

  /** The first of the `choices` is assumed until one is given. */
  constructor(choices: readonly [Choice, Choice], given?: Choice) {
    this.choices = choices;
    this.given = given;
  }

  /** `readings` has the value of `text` under each choice, or NaN. */
  pick(readings: Readonly<Record<Choice, number>>, text: string, line: number): number {
    if (this.given) return readings[this.given];
    const [likely, other] = this.choices;
    if (readings[likely] === readings[other]) return readings[likely];
    const fitting = this.choices.filter((choice) => !Number.isNaN(readings[choice]));
    if (fitting.length === 1) this.shown.add(fitting[0]);
    if (fitting.length === 2) this.open ??= { text, line };
    return readings[fitting[0] ?? likely];
  }

  /** The choice that the table bears out, if there is just one. */
  get settled(): Choice | undefined {
    return this.given ?? (this.shown.size === 1 ? [...this.shown][0] : undefined);
  }
}
