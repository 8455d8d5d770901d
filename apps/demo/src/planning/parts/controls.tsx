/** The rules and goals that apply to the project: the common ones in sight, the others folded away. */
import type { JSX } from "preact";
import { Choices, NumberField, Select, Switch, TextField } from "../../parts/fields.js";
import { LABELS } from "../../words/reading-options.js";
import { DEFAULT_RULES, type Rules, rulesInForce } from "../brief/rules.js";
import { change, names, precolor, project, setRules } from "../state/project.js";

type Keys<Value> = { [Key in keyof Rules]: Rules[Key] extends Value ? Key : never }[keyof Rules];

const HINTS = {
  mostServed: "If the channels do not suffice, fail as few spots as possible.",
  stationsOn:
    "Decided after failing spots and changes. A survey’s plan leaves few on, unless you ask for many.",
  strongest: "As phones do: only the strongest station that is on may serve a spot.",
  neighbors: "Your neighbors’ radios stay on their channels, and can spoil yours.",
  need: "2 gives each spot a second station to roam to, where it hears one well enough.",
  separation: "Channels clash if their numbers differ by less. Wi-Fi at 2.4 GHz needs 5.",
  channelWidth: "At 5 and 6 GHz, channels that are bonded into one block clash.",
  uniqueMax: "A station is also spoiled by rivals whose channels come later in the list.",
} as const;
const WIDTHS = ([20, 40, 80, 160] as const).map((width) => [width, `${width} MHz`] as const);
const STATIONS_ON = [
  ["any", "Any number"],
  ["fewest", LABELS.fewestActive],
  ["most", LABELS.mostActive],
] as const;

export function Controls(): JSX.Element {
  const { problem, pins, checking } = project.value;
  const rules = rulesInForce(project.value);
  const number = (name: Keys<number>, unit?: string): JSX.Element | false =>
    rules[name] !== undefined && (
      <NumberField
        label={unit ? `${LABELS[name]} (${unit})` : LABELS[name]}
        value={rules[name]}
        onChange={(value) => setRules({ [name]: value })}
      />
    );
  const toggle = (name: Keys<boolean>): JSX.Element | false =>
    rules[name] !== undefined && (
      <Switch
        label={name === "keep" ? "Keep today’s plan" : LABELS[name]}
        value={rules[name]}
        onChange={(value) => setRules({ [name]: value })}
      />
    );
  const more: Record<keyof typeof HINTS, JSX.Element | false | undefined> = {
    mostServed: toggle("mostServed"),
    strongest: toggle("strongest"),
    neighbors: toggle("neighbors"),
    uniqueMax: toggle("uniqueMax"),
    stationsOn: rules.stationsOn && (
      <Select
        label="Stations on"
        value={rules.stationsOn}
        choices={STATIONS_ON}
        onChange={(stationsOn) => setRules({ stationsOn })}
      />
    ),
    need: number("need"),
    separation: number("separation"),
    channelWidth: rules.channelWidth && (
      <Select
        label={LABELS.channelWidth}
        value={rules.channelWidth}
        choices={WIDTHS}
        onChange={(channelWidth) => setRules({ channelWidth })}
      />
    ),
  };
  const shown = (Object.keys(more) as (keyof typeof more)[]).filter((name) => more[name]);
  const set = shown.filter((name) => rules[name] !== DEFAULT_RULES[name]).length;
  return (
    <section class="rules" aria-label="Rules and goals">
      <div class="common">
        {problem.terms?.today && (
          <Choices
            label="Task"
            value={checking ? "check" : "plan"}
            onChange={(task) => change({ checking: task === "check" })}
            choices={[
              ["plan", "Plan"],
              ["check", "Check today’s"],
            ]}
          />
        )}
        {rules.channels !== undefined && (
          <span class="channels">
            <TextField
              label={LABELS.channels}
              placeholder="the fewest"
              value={rules.channels}
              onChange={(channels) => setRules({ channels: channels.trim() })}
            />
          </span>
        )}
        {number("serve", "dBm")}
        {number("margin", "dB")}
        {number("timeLimit", "s")}
        {toggle("keep")}
        {toggle("allOn")}
      </div>
      <details>
        <summary>More rules and goals{set > 0 && ` (${set} set)`}</summary>
        {rules.serve !== undefined && (
          <p class="quiet">
            A station serves a spot that hears it at the serving level or better, unless a rival is on a
            clashing channel. A rival is any station that is not weaker there by the whole margin.
          </p>
        )}
        <ul class="more-rules">
          {shown.map((name) => (
            <li key={name}>
              {more[name]}
              <span class="quiet">{HINTS[name]}</span>
            </li>
          ))}
        </ul>
        <p class="quiet">
          Allowed, forbidden and pinned channels, the costs of stations and the importance of spots come from
          columns of your tables, which you choose under “What was read”.
          {rules.channels === "" && " List your channels for the rules that depend on them."}
        </p>
      </details>
      {!checking && pins.length > 0 && (
        <div class="row">
          <span class="quiet">Pinned</span>
          {pins.map(([id, channel]) => {
            const name = names.value.station(id);
            return (
              <button
                key={id}
                type="button"
                class="pill"
                aria-label={`Unpin ${name}: ${channel}`}
                onClick={() => precolor(id)}
              >
                {name}: {channel} ×
              </button>
            );
          })}
        </div>
      )}
    </section>
  );
}
