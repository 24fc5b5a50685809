// The drawing tools: adding via points and keep-out zones.

import * as L from './leaflet.js';
import { byId } from './dom.js';
import { newGroup, stage, toLatLng, toPoint } from './stage.js';
import { state, update, watch } from './state.js';
import { COLOURS } from './style.js';

const HINTS = { via: 'Click where the robot should pass.', zone: 'Drag a box over the area to keep out of.' };
const ZONE_STYLE = { color: COLOURS.purple, weight: 2, fillOpacity: 0.45, className: 'zone' };
const SMALLEST_ZONE_PIXELS = 4;
const surface = byId('map');
const zones = newGroup();
let tool = null;
let sketch = null;

function choose(next) {
  tool = next;
  sketch?.box.remove();
  sketch = null;
  Object.keys(HINTS).forEach((name) => { byId(`tool-${name}`).ariaPressed = name === tool; });
  byId('hint').hidden = !tool;
  byId('hint').textContent = HINTS[tool] ?? '';
  surface.classList.toggle('drawing', tool !== null);
  stage.dragging[tool === 'zone' ? 'disable' : 'enable']();
  surface.style.touchAction = tool === 'zone' ? 'none' : '';
}

Object.keys(HINTS).forEach((name) => { byId(`tool-${name}`).onclick = () => choose(tool === name ? null : name); });
byId('tool-clear').onclick = () => update({ via: [], zones: [] });
addEventListener('keydown', ({ key }) => key === 'Escape' && choose(null));

stage.on('click', ({ latlng }) => {
  if (tool !== 'via') return;
  choose(null);
  update({ via: [...state.via, toPoint(latlng)] });
});

surface.addEventListener('pointerdown', (event) => {
  if (tool !== 'zone' || sketch || event.target.closest('.leaflet-control')) return;
  const corner = stage.mouseEventToLatLng(event);
  sketch = { corner, event, box: L.rectangle([corner, corner], ZONE_STYLE).addTo(stage) };
  surface.setPointerCapture(event.pointerId);
});
surface.addEventListener('pointermove', (event) => sketch?.box.setBounds([sketch.corner, stage.mouseEventToLatLng(event)]));
surface.addEventListener('pointerup', (event) => {
  if (!sketch) return;
  const side = Math.min(Math.abs(event.clientX - sketch.event.clientX), Math.abs(event.clientY - sketch.event.clientY));
  const points = sketch.box.getLatLngs()[0].map(toPoint);
  const isTooSmall = side < SMALLEST_ZONE_PIXELS;
  choose(isTooSmall ? 'zone' : null);
  if (!isTooSmall) update({ zones: [...state.zones, { type: 'polygon', points }] });
});

watch(['zones'], () => {
  zones.clearLayers();
  state.zones.forEach((zone, index) => L.polygon(zone.points.map(toLatLng), ZONE_STYLE)
    .bindTooltip('Double-click to remove', { sticky: true })
    .on('dblclick', () => update({ zones: state.zones.toSpliced(index, 1) }))
    .addTo(zones));
});
watch(['via', 'zones'], () => { byId('tool-clear').hidden = !state.via.length && !state.zones.length; });
watch(['map', 'mode'], () => choose(null));
