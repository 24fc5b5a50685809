// Builds elements. Children go in as nodes or as text, never as markup, so users' text stays text.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function svgElement(tag, attributes = {}, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

/** A checkbox that looks like a chip. */
export function chip(value, label, properties = {}) {
  return element('label', {}, element('input', { type: 'checkbox', value, ...properties }), label);
}

export const figure = (name, value, id) => element('div', { className: 'figure' }, element('b', id ? { id } : {}, value), element('span', {}, name));

export const checkedValues = (box) => [...box.querySelectorAll(':checked')].map((input) => input.value);

export const warningItems = (warnings) => warnings.map((warning) => element('li', {}, warning.message));

export const problemItem = (problem) => element('li', { className: 'problem' }, problem.detail);

/** Shows a value in a field, unless the user is typing there. */
export function showValue(input, value) {
  if (document.activeElement !== input) input.value = value ?? '';
}
