import type { Result } from "@cf/core";
import type { JSX } from "preact";
import { COLOR, count, isProvenOptimal } from "../words/wording.js";

interface ScoreProps {
  readonly title: string;
  readonly result?: Result;
  /** Leaves out what is known of the optimum. */
  readonly plain?: boolean;
  readonly onRestart?: () => void;
}

/** A heading with the number of colors, and what is proven about it. */
export function Score({ title, result, plain, onRestart }: ScoreProps): JSX.Element {
  return (
    <div class="score">
      <h2>
        {title}: <strong>{result ? count(result.colors, COLOR) : "…"}</strong>
      </h2>
      {result && !plain && <Verdict result={result} />}
      {result && (
        <span class="quiet">
          {result.active.toLocaleString("en-US")} on{!plain && !result.activeStatus && ", not minimized"}
        </span>
      )}
      {result?.stopped && onRestart && (
        <button type="button" onClick={onRestart}>
          Search again
        </button>
      )}
    </div>
  );
}

function Verdict({ result }: { result: Result }): JSX.Element {
  if (isProvenOptimal(result)) return <span class="badge good">proven optimal</span>;
  const bound = `${result.certificate ? "at least" : "unchecked bound of"} ${count(result.lowerBound, COLOR)}`;
  return <span class="badge">{result.stopped ? `stopped: best so far, ${bound}` : bound}</span>;
}
