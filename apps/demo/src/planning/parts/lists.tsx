/** Stations and spots by name. Each name opens the inspector, so the keyboard reaches all that a click does. */
import type { EdgeId, Name } from "@cf/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { count } from "../../words/wording.js";
import type { Planned } from "../../worker/planning.js";
import type { Answers } from "../state/answers.js";
import { names, project, type Selection, selection } from "../state/project.js";
import { CHANNEL, spotNoun } from "./sentence.js";

const PAGE = 24;

type Item = readonly [text: string, target: Selection];

const station = (id: unknown, suffix = ""): Item => [
  names.value.station(id) + suffix,
  { station: id as Name },
];
const spots = (ids: readonly EdgeId[], today: boolean): Item[] =>
  ids.map((spot) => [names.value.spot(spot), { spot, today }]);

function Pills({ label, items }: { label: string; items: readonly Item[] }): JSX.Element | null {
  const [shown, show] = useState(PAGE);
  if (items.length === 0) return null;
  return (
    <fieldset class="pills">
      <legend>{label}</legend>
      {items.slice(0, shown).map(([text, target], at) => (
        <button
          key={at}
          type="button"
          class="pill"
          onClick={() => {
            selection.value = target;
          }}
        >
          {text}
        </button>
      ))}
      {items.length > shown && (
        <button type="button" class="pill quiet" onClick={() => show(4 * shown)}>
          {(items.length - shown).toLocaleString("en-US")} more…
        </button>
      )}
    </fieldset>
  );
}

export function WhyNot({ outcome, plan, culprits = [], check }: Planned): JSX.Element {
  const { problem, pins } = project.value;
  const { core, lowerBound, impossible } = outcome;
  const [isOne, noun] = [core.length === 1, spotNoun(problem)];
  const subject = `Even with nothing else to serve, ${isOne ? `this ${noun[0]}` : `these ${count(core.length, noun)}`}`;
  const claim = plan
    ? `${isOne ? "needs" : "need"} ${count(lowerBound, CHANNEL)}`
    : `cannot ${isOne ? "" : "all "}be served${impossible ? "" : " on your channels"}`;
  const precolored = new Map<unknown, string>(pins);
  return (
    <div class="why-not">
      <p>
        {subject} {claim}.{" "}
        {check?.entries[0].boundProven
          ? "The independent checker replayed the proof."
          : "That is the solver’s word: there is no proof to replay."}
      </p>
      <Pills label="At fault" items={spots(core, false)} />
      <Pills
        label="Stations involved"
        items={culprits.map((id) =>
          station(id, precolored.has(id) ? ` (pinned: ${precolored.get(id)})` : ""),
        )}
      />
    </div>
  );
}

export function Lists({ today, planned }: Answers): JSX.Element {
  const [sought, seek] = useState("");
  const matches = ({ name }: { name: string }): boolean =>
    name.toLowerCase().includes(sought.trim().toLowerCase());
  const found = sought.trim()
    ? [
        ...names.value.stations.filter(matches).map(({ id }) => station(id)),
        ...spots(
          names.value.spots.filter(matches).map(({ id }) => id),
          !planned?.plan,
        ),
      ]
    : undefined;
  return (
    <section class="lists" aria-label="Stations and spots">
      <Pills
        label="Changes"
        items={planned?.changes?.map(({ id, from, to }) => station(id, `: ${from || "new"} → ${to}`)) ?? []}
      />
      <Pills label="Failing in the plan" items={spots(planned?.plan?.failing ?? [], false)} />
      {project.value.checking && <Pills label="Failing today" items={spots(today?.failing ?? [], true)} />}
      <label class="field">
        Find a station or spot
        <input type="text" value={sought} onInput={({ currentTarget }) => seek(currentTarget.value)} />
        {found?.length === 0 && <span role="status">None has that name.</span>}
      </label>
      <Pills label="Found" items={found ?? []} />
    </section>
  );
}
