/** The station or spot that was clicked: a station's fixed channel, or what a spot hears. */
import type { EdgeId, Name } from "@cf/core";
import type { Heard } from "@cf/solve";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Choices } from "../../parts/fields.js";
import { useTask } from "../../state/task.js";
import type { Judged } from "../../worker/planning.js";
import { pose } from "../brief/rules.js";
import { type Answers, hearing } from "../state/answers.js";
import { names, precolor, project, selection } from "../state/project.js";

const UNTUNED: Judged = { coloring: [], failing: [], unserved: [] };

function channelOf({ channels }: Judged, color = 0): string {
  return color === 0 ? "off" : (channels?.[color - 1] ?? String(color));
}

export function Inspector(answers: Answers): JSX.Element | null {
  const chosen = selection.value;
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    panel.current?.focus({ preventScroll: true });
    return () => void (chosen && !selection.peek() && opener?.focus({ preventScroll: true }));
  }, [chosen]);
  if (!chosen) return null;
  const title = "station" in chosen ? names.value.station(chosen.station) : names.value.spot(chosen.spot);
  const close = (): void => {
    selection.value = undefined;
  };
  return (
    <section
      class={`details-panel ${"spot" in chosen && chosen.today ? "right" : "left"}`}
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      ref={panel}
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <div class="row">
        <h2>{title}</h2>
        <button type="button" class="square" aria-label="Close" onClick={close}>
          ×
        </button>
      </div>
      {"station" in chosen ? (
        <StationDetails {...answers} id={chosen.station} />
      ) : (
        <SpotDetails {...answers} spot={chosen.spot} wantsToday={chosen.today} />
      )}
    </section>
  );
}

function offeredChannels(plan?: Judged): readonly string[] {
  try {
    const most = plan?.coloring.reduce((most, [, color]) => Math.max(most, color), 0) ?? 1;
    return pose(project.value).options.channels ?? Array.from({ length: most }, (_, at) => String(at + 1));
  } catch {
    // The headline says what is wrong with the list.
    return [];
  }
}

function StationDetails({ id, today, planned, searching, failure }: Answers & { id: Name }): JSX.Element {
  const { problem, pins, checking } = project.value;
  const state = (when: string, plan?: Judged): JSX.Element | undefined => {
    const color = plan?.coloring.find(([station]) => station === id)?.[1];
    return (
      plan && (
        <p>
          {when}: <strong>{color ? `channel ${channelOf(plan, color)}` : "off"}</strong>
        </p>
      )
    );
  };
  const precolored = pins.find(([station]) => station === id)?.[1] ?? "";
  const inTable = problem.terms?.fixed?.[names.value.stations.findIndex((station) => station.id === id)];
  const channels = offeredChannels(planned?.plan);
  const offered = [...new Set([...channels, "off", precolored])].filter(Boolean);
  return (
    <>
      {!checking && (
        <>
          <span class="quiet">Pin its channel or switch it off, and the plan follows.</span>
          <Choices
            label="Pin"
            value={precolored}
            onChange={(channel) => precolor(id, channel, channels)}
            choices={[
              ["", inTable ? `As in the table: ${inTable}` : "Free"],
              ...offered.map((channel) => [channel, channel === "off" ? "Off" : channel] as const),
            ]}
          />
        </>
      )}
      <div class="row tools">
        {state("Today", today)}
        {state("In the plan", planned?.plan) ??
          (!checking && <p>{searching ? "Planning…" : <strong>{failure ?? "There is no plan."}</strong>}</p>)}
      </div>
    </>
  );
}

function SpotDetails({
  spot,
  wantsToday,
  today,
  planned,
}: Answers & { spot: EdgeId; wantsToday: boolean }): JSX.Element {
  const asked = project.value;
  const judged = wantsToday ? today : planned?.plan;
  const plan = judged ?? UNTUNED;
  const heard = useTask(
    hearing,
    useMemo(() => ({ asked, plan, spot }), [asked, plan, spot]),
  );
  const hasLevels = heard?.some(({ level }) => level !== undefined);
  return (
    <>
      {today && planned?.plan && (
        <Choices
          label="Channels of"
          value={wantsToday ? "today" : "plan"}
          onChange={(side) => {
            selection.value = { spot, today: side === "today" };
          }}
          choices={[
            ["today", "Today"],
            ["plan", "The plan"],
          ]}
        />
      )}
      {heard && judged && (
        <p>
          <strong>{verdictOf(heard, judged, spot)}</strong>
        </p>
      )}
      {heard && heard.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>Hears</th>
              {hasLevels && <th>dBm</th>}
              {judged && <th>Channel</th>}
              <th>Role</th>
            </tr>
          </thead>
          <tbody>
            {heard.map((one) => (
              <tr key={String(one.vertex)} class={judged && one.serves ? "serves" : undefined}>
                <td>{names.value.station(one.vertex)}</td>
                {hasLevels && <td>{one.level && Number(one.level.toFixed(1))}</td>}
                {judged && <td>{channelOf(plan, one.color)}</td>}
                <td>{judged ? roleOf(one, heard) : one.mayServe ? "may serve" : "only interferes"}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

function verdictOf(heard: readonly Heard[], { failing }: Judged, spot: EdgeId): string {
  const servers = heard.filter(({ serves }) => serves).map(({ vertex }) => names.value.station(vertex));
  if (!heard.some(({ mayServe }) => mayServe)) return "Out of reach: no station is strong enough here.";
  if (servers.length > 0)
    return `${failing.includes(spot) ? "Fails: served only" : "Served"} by ${servers.join(", ")}.`;
  return heard.some(({ mayServe, color }) => mayServe && color > 0)
    ? "Fails: every station that could serve it is spoiled."
    : "Fails: every station that could serve it is off.";
}

function roleOf(
  { vertex, color, mayServe, serves, spoiledBy, jammed }: Heard,
  all: readonly Heard[],
): string {
  const { station } = names.value;
  if (serves) return "serves";
  if (color === 0) return "";
  if (mayServe) return `spoiled by ${jammed ? "another network" : spoiledBy.map(station).join(", ")}`;
  const victims = all.filter((other) => other.spoiledBy.includes(vertex));
  return victims.length > 0
    ? `spoils ${victims.map((other) => station(other.vertex)).join(", ")}`
    : "too weak to serve";
}
