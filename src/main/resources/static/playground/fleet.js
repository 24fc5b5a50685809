// A fleet plan: putting robots down, dragging their ends, and drawing their paths.

import { byId } from './dom.js';
import { settled, spreadPlaces } from './places.js';
import { newGroup, pathLine, pin, toPoint } from './stage.js';
import { isShown, state, update, watch } from './state.js';
import { series } from './style.js';

const slider = byId('fleet-size');
const pins = newGroup();
const paths = newGroup();

function place() {
  const spots = spreadPlaces(2 * slider.valueAsNumber, state.radius);
  const length = Math.max(1, Math.floor(spots.length / 2));
  update({ robots: Array.from({ length }, (_, i) => ({ id: `robot-${i + 1}`, start: spots[2 * i], goal: spots[2 * i + 1] ?? spots[0] })) });
}

function drawPins() {
  pins.clearLayers();
  if (state.mode !== 'fleet') return;
  slider.value = byId('fleet-count').value = state.robots.length;
  state.robots.forEach((robot, index) => ['start', 'goal'].filter((end) => isShown(robot[end])).forEach((end) =>
    pin(end, robot[end], { colour: series(index).color, label: index + 1, title: `Drag the ${end} of ${robot.id}` })
      .on('dragend', ({ target }) => update({ robots: state.robots.with(index, { ...robot, [end]: settled(toPoint(target.getLatLng())) }) }))
      .addTo(pins)));
}

slider.oninput = () => { byId('fleet-count').value = slider.value; };
slider.onchange = () => state.site && place();
watch(['site', 'mode'], () => state.site && state.mode === 'fleet' && !state.robots.length && place());
watch(['robots', 'mode', 'floor'], drawPins);
watch(['outcome', 'floor'], () => {
  paths.clearLayers();
  state.outcome?.reply?.robots?.forEach(({ path }, index) =>
    pathLine(path, { ...series(index), weight: 2.5, opacity: 0.85, className: 'fleet-route' }).addTo(paths));
});
