/** A street map under each panel. Leaflet loads, and the tiles' host is contacted, only once the user agrees. */
import type { Panel } from "@cf/render";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Switch } from "../../parts/fields.js";
import { showError } from "../../state/notice.js";
import { streetMap } from "../state/backdrop.js";
import type { TileMap } from "./tiles.js";

/** The picture is equirectangular and the tiles are Mercator. Past this many pixels apart, they would mislead. */
const MOST_DRIFT = 3;

export function StreetMapSwitch(): JSX.Element {
  return (
    <span class="row">
      <Switch
        label="Street map"
        value={streetMap.value}
        onChange={(on) => {
          streetMap.value = on;
        }}
      />
      <span class="quiet">
        Its tiles come from another host, {new URL(TILES.address).host}, which learns your IP address and the
        area that you look at.
      </span>
    </span>
  );
}

export function StreetMaps({ panels }: { panels: readonly Panel[] }): JSX.Element {
  const { y: [south, north] = [0, 0], height = 0 } = panels[0] ?? {};
  const half = ((north - south) * Math.PI) / 360;
  const drift = (height / 4) * half * (Math.abs(Math.tan(((north + south) * Math.PI) / 360)) + half / 3);
  if (drift > MOST_DRIFT) return <p class="zoom-hint">Zoom in to see the street map</p>;
  return (
    <>
      {panels.map((panel, at) => (
        <Tiles key={at} {...panel} />
      ))}
    </>
  );
}

function Tiles(panel: Panel): JSX.Element {
  const { left, top, width, height, x, y } = panel;
  const holder = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<TileMap>();
  useEffect(() => {
    const opened = import("./tiles.js").then(
      ({ TileMap }) =>
        holder.current &&
        new TileMap(holder.current, () => showError("Some tiles of the street map could not be loaded.")),
    );
    opened.then((made) => made && setMap(made), showError);
    return () =>
      void opened.then(
        (made) => made?.remove(),
        () => {},
      );
  }, []);
  useEffect(() => map?.show(panel), [map, width, height, ...x, ...(y ?? [])]);
  const style = { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
  return (
    <>
      <div class="street-map" style={style} ref={holder} />
      <div class="map-credit" style={style}>
        <a href={TILES.creditLink} target="_blank" rel="noreferrer">
          {TILES.credit}
        </a>
      </div>
    </>
  );
}
