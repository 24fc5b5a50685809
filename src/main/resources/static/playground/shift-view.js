// Draws a shift: each robot in the colour of its state, over the points that it has been given.

import { area, line, newGroup, pixelsPerMetre, toLatLng } from './stage.js';
import { isShown } from './state.js';
import { COLOURS } from './style.js';

const FILLS = { waiting: COLOURS.orange, blocked: COLOURS.purple, halted: COLOURS.vermilion };
const group = newGroup();
const claims = line([], { color: COLOURS.sky, opacity: 0.45, className: 'claims' });
let drawn = null;
let discs = [];

export function drawShift(shift) {
  if (shift !== drawn) {
    group.clearLayers();
    drawn = shift;
    discs = shift?.robots.map(({ position }) => area({ ...position, radius: shift.radius }, { fillOpacity: 1, className: 'shift-robot' })) ?? [];
    if (shift) group.addLayer(claims);
  }
  if (!shift) return;
  claims.setStyle({ weight: 2 * shift.radius * pixelsPerMetre() }).setLatLngs(shift.robots
    .filter(({ position, released }) => isShown(position) && released.length)
    .map(({ position, released }) => [position, ...released.filter(isShown)].map(toLatLng)));
  shift.robots.forEach(({ position, state, halted }, i) => {
    const fillColor = FILLS[halted ? 'halted' : state] ?? COLOURS.blue;
    if (discs[i].options.fillColor !== fillColor) discs[i].setStyle({ fillColor, color: fillColor, weight: halted ? 14 : 0, opacity: 0.35 });
    group[isShown(position) ? 'addLayer' : 'removeLayer'](discs[i].setLatLng(toLatLng(position)));
  });
}
