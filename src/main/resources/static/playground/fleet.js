// The fleet: putting robots down, dragging their ends, and drawing their paths.

import { byId } from './dom.js';
import { line, newGroup, pin, toPoint } from './stage.js';
import { state, update, watch } from './state.js';
import { series } from './style.js';

const pins = newGroup();
const paths = newGroup();
let placedOn = null;

function place() {
  const count = byId('fleet-size').valueAsNumber;
  const spots = state.map.survey.spots(2 * count, state.radius);
  placedOn = state.map;
  update({ robots: Array.from({ length: count }, (_, i) => ({ id: `robot-${i + 1}`, start: spots[2 * i], goal: spots[2 * i + 1] })) });
}

function drawPins() {
  pins.clearLayers();
  byId('fleet-count').value = byId('fleet-size').value;
  if (state.mode !== 'fleet') return;
  state.robots.forEach((robot, index) => ['start', 'goal'].forEach((end) =>
    pin(end, robot[end], { colour: series(index).color, label: index + 1, title: `Drag the ${end} of ${robot.id}` })
      .on('dragend', ({ target }) => update({ robots: state.robots.with(index, { ...robot, [end]: toPoint(target.getLatLng()) }) }))
      .addTo(pins)));
}

byId('fleet-size').oninput = ({ target }) => { byId('fleet-count').value = target.value; };
byId('fleet-size').onchange = () => state.map && place();
watch(['map', 'mode'], () => state.mode === 'fleet' && placedOn !== state.map && place());
watch(['robots', 'mode'], drawPins);
watch(['outcome'], () => {
  paths.clearLayers();
  state.outcome?.reply?.robots?.forEach(({ path }, index) =>
    line(path, { ...series(index), weight: 2.5, opacity: 0.85, className: 'fleet-route' }).addTo(paths));
});
