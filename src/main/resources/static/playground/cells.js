// Lays pictures of a map's cells onto the stage, turned by the yaw of its origin, and frames them.

import * as L from './leaflet.js';
import { getBlob, mapPath } from './api.js';
import { byId } from './dom.js';
import { pixelsPerMetre, stage, toLatLng } from './stage.js';
import { state, watch } from './state.js';

const MOST_PIXELS = 4096;

const CellPicture = L.ImageOverlay.extend({
  // Leaflet has no turned overlays. This is where it places the image.
  _reset() {
    L.ImageOverlay.prototype._reset.call(this);
    const { origin, resolution } = this.options.map;
    const image = this.getElement();
    image.style.transformOrigin = '0 100%';
    image.style.transform += ` rotate(${-origin.theta}rad)`;
    image.classList.toggle('sharp', pixelsPerMetre() * resolution > 2);
  },
});

export function fetchPicture(map, query, signal) {
  const size = Math.min(Math.max(map.width, map.height), query.size ?? MOST_PIXELS);
  return getBlob(mapPath(map.ref, `/image?${new URLSearchParams({ ...query, size })}`), signal);
}

export function pictureLayer(map, blob) {
  const { x, y } = map.origin;
  const url = URL.createObjectURL(blob);
  const bounds = [[y, x], [y + map.height * map.resolution, x + map.width * map.resolution]];
  const layer = new CellPicture(url, bounds, { map, pane: 'cells' });
  return layer.on('load error', () => URL.revokeObjectURL(url));
}

let shown = null;
let framedView = null;
let isHeld = false;

const currentView = () => `${stage.getZoom()} ${stage.getPixelBounds().min}`;

function fit() {
  const bounds = L.latLngBounds(state.map.survey.extremes.map(toLatLng));
  stage.fitBounds(bounds, { paddingTopLeft: [16, 16], paddingBottomRight: [16, 30], animate: false });
  framedView = currentView();
}

watch(['map'], () => {
  shown?.remove();
  shown = state.map.picture && pictureLayer(state.map, state.map.picture).addTo(stage);
  byId('map').classList.toggle('blank', !shown);
  fit();
});

// The map stays framed while the dock or the window changes size, unless the user has moved it or is dragging on it.
byId('map').addEventListener('pointerdown', () => { isHeld = true; }, { capture: true });
for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => { isHeld = false; }, { capture: true });
new ResizeObserver(() => {
  const isFramed = framedView === currentView();
  stage.invalidateSize({ pan: false });
  if (isFramed && !isHeld) fit();
}).observe(byId('map'));
byId('tool-fit').onclick = () => state.map && fit();
