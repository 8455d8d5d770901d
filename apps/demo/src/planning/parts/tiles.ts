/** A Leaflet map that takes no input and follows the picture above it. */
import type { Frame } from "@cf/render";
import { type Map as LeafletMap, map, tileLayer } from "leaflet";
import "leaflet/dist/leaflet.css";

const TILE_PIXELS = 256;

export class TileMap {
  readonly #map: LeafletMap;

  constructor(holder: HTMLElement, onFailure: () => void) {
    this.#map = map(holder, {
      zoomControl: false,
      attributionControl: false,
      keyboard: false,
      zoomSnap: 0,
      zoomAnimation: false,
      fadeAnimation: false,
      trackResize: false,
    });
    tileLayer(TILES.address, { maxNativeZoom: 19, maxZoom: 30 })
      .once("tileerror", onFailure)
      .addTo(this.#map);
  }

  show({ x: [west, east], y: [south, north] = [0, 0], width }: Frame): void {
    const zoom = Math.log2((360 * width) / (east - west) / TILE_PIXELS);
    this.#map.invalidateSize({ pan: false });
    this.#map.setView([(south + north) / 2, (west + east) / 2], zoom, { animate: false });
  }

  remove(): void {
    this.#map.remove();
  }
}
