// A request's own obstacles: boxes that stand still, and people who walk.

import { byId } from './dom.js';
import { box, distance } from './geometry.js';
import { OFFER_KEYS, takesWalkers } from './offers.js';
import { area, line, newGroup } from './stage.js';
import { isShown, onShownFloor, state, update, watch } from './state.js';
import { COLOURS, rounded } from './style.js';
import { addTool } from './tools.js';

const WALKER_RADIUS = 0.3;
const WALKING_SPEED = 0.8;
const STYLE = { color: COLOURS.purple, weight: 2, fillOpacity: 0.45, interactive: true, bubblingMouseEvents: false };
const group = newGroup();

addTool('obstacle', '+ Obstacle', {
  hint: 'Drag a box over the area to keep out of.',
  drag: 'box',
  when: () => ['plan', 'fleet'].includes(state.mode),
  use: (from, to) => update({ obstacles: [...state.obstacles, onShownFloor(box(from, to))] }),
});

addTool('walker', '+ Walker', {
  hint: 'Drag from where the person starts to where they stop.',
  drag: 'line',
  when: takesWalkers,
  use(from, to) {
    const path = [{ ...from, t: 0 }, { ...to, t: rounded(distance(from, to) / WALKING_SPEED) }];
    update({ walkers: [...state.walkers, { type: 'circle', ...from, radius: WALKER_RADIUS, path }] });
  },
});

function draw(key, className) {
  state[key].forEach((shape, index) => {
    if (!isShown(shape)) return;
    if (shape.path) line(shape.path, { color: COLOURS.purple, weight: 2, dashArray: '2 6' }).addTo(group);
    area(shape, { ...STYLE, className })
      .bindTooltip('Double-click to remove', { sticky: true })
      .on('dblclick', () => update({ [key]: state[key].toSpliced(index, 1) }))
      .addTo(group);
  });
}

watch([...OFFER_KEYS, 'floor', 'via', 'obstacles', 'walkers'], () => {
  group.clearLayers();
  const isDrawing = state.mode === 'layout';
  if (!isDrawing) draw('obstacles', 'obstacle');
  if (takesWalkers()) draw('walkers', 'walker-start');
  byId('tool-clear').hidden = isDrawing || !(state.obstacles.length || (state.mode === 'plan' && state.via.length + state.walkers.length));
});
byId('tool-clear').onclick = () => update({ obstacles: [], ...(state.mode === 'plan' && { via: [], walkers: [] }) });
