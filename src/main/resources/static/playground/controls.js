// The side panel's tabs, and its controls for the radius, the options and the algorithm.

import { byId, showValue } from './dom.js';
import { buildFields } from './fields.js';
import { OFFER_KEYS, OPTIONS, honours, isOffered, isOnLanes, setAside } from './offers.js';
import { state, update, watch } from './state.js';

export const MODES = ['plan', 'fleet', 'shift', 'layout'];
const AUTOMATIC = { summary: 'The service picks an algorithm that honours the whole request.', parameters: [] };
const picker = byId('algorithm');
let showParameters = () => {};

const showOptions = buildFields(byId('options'), OPTIONS, (options) => update({ options }));

picker.onchange = () => update({ algorithm: picker.value, parameters: {} });
watch(['algorithms'], () => picker.replaceChildren(new Option('Automatic', ''), ...state.algorithms.map(({ name }) => new Option(name, name))));
watch(['algorithms', 'algorithm'], () => {
  const { summary, parameters } = state.algorithms.find(({ name }) => name === state.algorithm) ?? AUTOMATIC;
  picker.value = state.algorithm;
  byId('summary').textContent = summary;
  byId('parameter-box').hidden = !parameters.length;
  showParameters = buildFields(byId('parameters'), parameters, (values) => update({ parameters: values }));
  showParameters(state.parameters);
});
watch(['parameters'], () => showParameters(state.parameters));

watch([...OFFER_KEYS, 'footprint', 'walkers'], () => {
  showOptions(state.options, isOffered);
  document.querySelectorAll('[data-free-travel]').forEach((part) => part.classList.toggle('unoffered', isOnLanes()));
  const left = setAside();
  const hasRules = state.layout?.zones.some(({ type }) => !['keepOut', 'singleRobot'].includes(type));
  if (hasRules && !honours('zones')) left.push('zones other than keep-out zones');
  byId('set-aside').hidden = !left.length;
  byId('set-aside').textContent = `Left out, since this planner would ignore them: ${left.join(', ')}.`;
});

for (const input of [byId('radius'), byId('radius-value')]) {
  input.oninput = () => input.value !== '' && update({ radius: input.valueAsNumber });
}
watch(['site'], () => Object.assign(byId('radius'), { max: Math.max(1, 4 * (state.map.resolution ?? 0)), step: 0.01 }));
watch(['radius'], () => {
  byId('radius').value = state.radius;
  showValue(byId('radius-value'), state.radius);
});

function showMode() {
  for (const mode of MODES) byId(`mode-${mode}`).ariaPressed = mode === state.mode;
  document.querySelectorAll('[data-mode]').forEach((part) => { part.hidden = !part.dataset.mode.split(' ').includes(state.mode); });
}

for (const mode of MODES) byId(`mode-${mode}`).onclick = () => mode !== state.mode && update({ mode, outcome: null });
watch(['mode'], showMode);
showMode();
