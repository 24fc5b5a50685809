// The side panel's controls for the robot and the algorithm.

import { byId, showValue } from './dom.js';
import { buildFields } from './fields.js';
import { state, update, watch } from './state.js';

const number = (name, preset, description) => ({ name, type: 'number', default: preset, minimum: 0, description });
const flag = (name, preset, description) => ({ name, type: 'boolean', default: preset, description });

const OPTIONS = [
  number('preferredClearance', 0, 'Metres to keep from walls where there is room.'),
  flag('allowUnknown', false, 'Drive through unexplored cells.'),
  flag('simplify', true, "Prune and tighten the algorithm's own path."),
  number('minTurningRadius', null, 'Metres, for hybrid-astar.'),
  flag('allowReverse', false, 'The robot may back up.'),
  number('maxSpeed', null, 'Metres a second, for trajectories and fleets.'),
  { ...number('seed', 1, 'Another seed gives a sampling planner another path.'), type: 'integer' },
  { ...number('timeoutMs', null, 'How long the service may take.'), type: 'integer' },
];

export function offerAlgorithms(algorithms) {
  const select = byId('algorithm');
  select.replaceChildren(...algorithms.map(({ name }) => new Option(name, name)));
  select.value = state.algorithm;
  select.onchange = () => {
    const { name, summary, parameters } = algorithms[select.selectedIndex];
    byId('summary').textContent = summary;
    byId('parameter-box').hidden = !parameters.length;
    buildFields(byId('parameters'), parameters, (values) => update({ parameters: values }));
    update({ algorithm: name, parameters: {} });
  };
  select.onchange();
}

buildFields(byId('options'), OPTIONS, (options) => update({ options }));

for (const input of [byId('radius'), byId('radius-value')]) {
  input.oninput = () => input.value !== '' && update({ radius: input.valueAsNumber });
}
watch(['map'], () => Object.assign(byId('radius'), { max: Math.max(1, 4 * state.map.resolution), step: 0.01 }));
watch(['radius'], () => {
  byId('radius').value = state.radius;
  showValue(byId('radius-value'), state.radius);
});

for (const mode of ['single', 'fleet']) byId(`mode-${mode}`).onclick = () => update({ mode, outcome: null });
watch(['mode'], () => {
  for (const mode of ['single', 'fleet']) byId(`mode-${mode}`).ariaPressed = mode === state.mode;
  document.querySelectorAll('[data-mode]').forEach((part) => { part.hidden = part.dataset.mode !== state.mode; });
});
