// Builds a form from parameters as /v1/algorithms describes them.

import { element, showValue } from './dom.js';

function control({ type, choices, minimum, maximum, default: preset }) {
  if (type === 'boolean') return element('input', { type: 'checkbox' });
  if (choices?.length) return element('select', {}, ...choices.map((choice) => new Option(choice, choice)));
  return element('input', {
    type: 'number', min: minimum ?? '', max: maximum ?? '', step: type === 'integer' ? 1 : 'any', placeholder: preset ?? 'auto',
  });
}

function valueOf(input) {
  if (input.type === 'checkbox') return input.checked;
  if (input.type === 'number') return input.value === '' ? null : input.valueAsNumber;
  return input.value;
}

/**
 * Fills a box with fields. The listener gets the values that differ from their defaults; the service judges them.
 * Returns a function that shows such values, in the fields that pass a test.
 */
export function buildFields(box, parameters, listener) {
  const inputs = parameters.map((parameter) => Object.assign(control(parameter), { name: parameter.name }));
  box.replaceChildren(...parameters.map(({ name, description }, i) => element('label', {}, name, inputs[i], element('small', {}, description))));
  box.onchange = () => listener(Object.fromEntries(parameters
    .map((parameter, i) => [parameter.name, valueOf(inputs[i]), parameter.default])
    .filter(([, value, preset]) => value !== null && value !== preset)));
  return (values, isOffered = () => true) => parameters.forEach((parameter, i) => {
    const [input, value] = [inputs[i], values[parameter.name]];
    input.parentElement.hidden = !isOffered(parameter);
    if (input.type === 'checkbox') input.checked = value ?? parameter.default;
    else showValue(input, input.type === 'number' ? value : value ?? parameter.default);
  });
}
