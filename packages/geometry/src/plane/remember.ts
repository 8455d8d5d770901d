const MOST_KEPT = 20_000;

/** Keeps a function's recent answers. Ties come in crowds, and ask about the same few numbers. */
export function remembering<T>(compute: (value: number) => T): (value: number) => T {
  const kept = new Map<number, T>();
  return (value) => {
    let answer = kept.get(value);
    if (answer === undefined) {
      if (kept.size === MOST_KEPT) kept.clear();
      answer = compute(value);
      kept.set(value, answer);
    }
    return answer;
  };
}
