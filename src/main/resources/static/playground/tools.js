// The toolbar. A tool turns a click or a drag on the map into a change of the state.

import { byId, element } from './dom.js';
import { box } from './geometry.js';
import { OFFER_KEYS } from './offers.js';
import { line, stage, toPoint } from './stage.js';
import { state, watch } from './state.js';
import { COLOURS } from './style.js';

const SHORTEST_DRAG_PIXELS = 5;
const surface = byId('map');
const tools = [];
let tool = null;
let sketch = null;

function choose(next) {
  tool = next;
  sketch?.line.remove();
  sketch = null;
  tools.forEach((each) => { each.button.ariaPressed = each === tool; });
  byId('hint').hidden = !tool;
  byId('hint').textContent = tool?.hint ?? '';
  surface.classList.toggle('drawing', tool !== null);
  stage.dragging[tool?.drag ? 'disable' : 'enable']();
  surface.style.touchAction = tool?.drag ? 'none' : '';
}

/**
 * Adds a button that is there `when` its test holds. `use` gets the clicked point, or both ends if `drag` is 'box' or
 * 'line'. A tool that `stays` can be used again without pressing its button.
 */
export function addTool(name, label, properties) {
  const added = { ...properties, button: element('button', { type: 'button', id: `tool-${name}`, ariaPressed: false, hidden: true }, label) };
  added.button.onclick = () => choose(tool === added ? null : added);
  tools.push(added);
  byId('tool-clear').before(added.button);
}

function finish(...points) {
  const used = tool;
  choose(used.stays ? used : null);
  used.use(...points);
}

stage.on('click', ({ latlng }) => {
  if (!tool) stage.fire('pick', { point: toPoint(latlng) });
  else if (!tool.drag) finish(toPoint(latlng));
});

const pointOf = (event) => toPoint(stage.mouseEventToLatLng(event));

surface.addEventListener('pointerdown', (event) => {
  if (!tool?.drag || sketch || event.target.closest('.leaflet-control')) return;
  sketch = { from: pointOf(event), event, line: line([], { color: COLOURS.dark, weight: 2, dashArray: '5 4' }).addTo(stage) };
  surface.setPointerCapture(event.pointerId);
});
surface.addEventListener('pointermove', (event) => {
  if (!sketch) return;
  const points = tool.drag === 'box' ? [...box(sketch.from, pointOf(event)).points, sketch.from] : [sketch.from, pointOf(event)];
  sketch.line.setLatLngs(points.map(({ x, y }) => [y, x]));
});
surface.addEventListener('pointerup', (event) => {
  if (!sketch) return;
  const sides = [event.clientX - sketch.event.clientX, event.clientY - sketch.event.clientY].map(Math.abs);
  const size = tool.drag === 'box' ? Math.min(...sides) : Math.hypot(...sides);
  if (size < SHORTEST_DRAG_PIXELS) choose(tool);
  else finish(sketch.from, pointOf(event));
});
surface.addEventListener('pointercancel', () => choose(tool));
addEventListener('keydown', ({ key }) => key === 'Escape' && choose(null));

watch(OFFER_KEYS, (changes) => {
  tools.forEach(({ button, when }) => { button.hidden = !state.site || !when(); });
  if (changes.site || changes.mode || tool?.button.hidden) choose(null);
});
