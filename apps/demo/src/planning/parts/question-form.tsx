import type { Problem } from "@cf/core";
import type { ComponentChildren, JSX, TargetedSubmitEvent } from "preact";
import { useState } from "preact/hooks";
import { Switch } from "../../parts/fields.js";
import { enter } from "../../state/door.js";
import { LABELS, type ReadingOption } from "../../words/reading-options.js";
import type { Files } from "../state/files.js";
import type { Question } from "../state/questions.js";
import { draft, setOptions } from "../state/reading.js";

interface QuestionProps {
  readonly question: Question;
  readonly files: Files;
  readonly field: (name: ReadingOption) => JSX.Element;
}

export function unitOf(problem?: Problem): string {
  return problem?.kind === "plane" && problem.surface === "sphere"
    ? "meters"
    : "the unit of your coordinates";
}

export function QuestionForm({ question, files: { main, options }, field }: QuestionProps): JSX.Element {
  const answer = (label: string, part: object): JSX.Element => (
    <button key={label} type="button" class="primary" onClick={() => setOptions({ ...options, ...part })}>
      {label}
    </button>
  );
  const toTheory = (): void => {
    draft.value = undefined;
    location.hash = "theory";
    void enter("theory", ({ openFiles }) => openFiles([main]));
  };
  switch (question.about) {
    case "range":
      return (
        <RangeQuestion
          unit={unitOf(question.problem)}
          onAnswer={(range) => setOptions({ ...options, range })}
        />
      );
    case "band":
      return (
        <Ask
          title="Which band do you want to plan?"
          help="The radios in this file are in several, and each band needs a plan of its own."
        >
          {question.choices.map((band) => answer(`${band} GHz`, { band }))}
        </Ask>
      );
    case "network":
      return (
        <NetworkQuestion
          choices={question.choices}
          onAnswer={(ssid) => setOptions({ ...options, ssid }, { allNetworks: !ssid })}
        />
      );
    case "rows":
      return (
        <Ask title="What is a row of this table?" help="It has numbers that may be signal levels in dBm.">
          {answer("A measurement", { format: "survey" })}
          {answer("A station", { format: "table" })}
        </Ask>
      );
    case "intervals":
      return (
        <Ask
          title="Is this a file of intervals?"
          help="It has starts and ends, and no stations. If that is wrong, choose its columns below."
        >
          <button type="button" class="primary" onClick={toTheory}>
            Color the intervals
          </button>
        </Ask>
      );
    case "fault":
      return (
        <Ask title="How should this file be read?" help={question.text} alert>
          {question.fields.map(field)}
        </Ask>
      );
  }
}

function Ask({
  title,
  help,
  alert,
  children,
}: {
  title: string;
  help: string;
  alert?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="question">
      <div role={alert ? "alert" : "status"}>
        <h2>{title}</h2>
        <p>{help}</p>
      </div>
      <div class="row tools">{children}</div>
    </div>
  );
}

function RangeQuestion({ unit, onAnswer }: { unit: string; onAnswer: (range: string) => void }): JSX.Element {
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    onAnswer(String(new FormData(event.currentTarget).get("range")).trim());
  };
  return (
    <Ask
      title="How far does a station reach?"
      help="The table says where the stations are, but not how far they serve. If one of its columns does, choose that below."
    >
      <form class="row" onSubmit={submit}>
        <label class="field">
          Range, in {unit}
          <input type="text" name="range" inputMode="decimal" required />
        </label>
        <button type="submit" class="primary">
          Plan
        </button>
      </form>
    </Ask>
  );
}

function NetworkQuestion({
  choices,
  onAnswer,
}: {
  choices: readonly string[];
  onAnswer: (ssid?: readonly string[]) => void;
}): JSX.Element {
  const [chosen, choose] = useState<readonly string[]>([]);
  return (
    <Ask
      title="Which networks are yours?"
      help="The plan sets the channels of the radios that carry them. The others are your neighbors’."
    >
      <Networks choices={choices} chosen={chosen} onChange={choose} />
      <button type="button" class="primary" disabled={chosen.length === 0} onClick={() => onAnswer(chosen)}>
        Plan these
      </button>
      <button type="button" onClick={() => onAnswer()}>
        All are mine
      </button>
    </Ask>
  );
}

interface NetworksProps {
  readonly choices: readonly string[];
  readonly chosen: readonly string[];
  readonly onChange: (chosen: readonly string[]) => void;
}

export function Networks({ choices, chosen, onChange }: NetworksProps): JSX.Element {
  return (
    <fieldset class="networks">
      <legend>{LABELS.ssid}</legend>
      <div class="row tools">
        {choices.map((name) => (
          <Switch
            key={name}
            label={name}
            value={chosen.includes(name)}
            onChange={(on) => onChange(on ? [...chosen, name] : chosen.filter((other) => other !== name))}
          />
        ))}
      </div>
    </fieldset>
  );
}
