// Runs several algorithms on the journey that is on screen, and shows their paths and figures together.

import { Lane } from './activity.js';
import { byId, checkedValues, chip, element, svgElement } from './dom.js';
import { planRequest, send } from './requests.js';
import { newGroup, pathLine } from './stage.js';
import { INPUTS, state, update, watch } from './state.js';
import { duration, metres, series } from './style.js';

const PRESELECTED = ['shortest', 'astar', 'birrt', 'apf-prm'];

/** How each column is read from a plan and written, and which of its values is the best. */
const COLUMNS = [
  { read: (plan) => plan.length, write: metres, best: Math.min },
  { read: (plan) => plan.minClearance, write: metres, best: Math.max },
  { read: (plan) => plan.stats.planMicros, write: duration, best: Math.min },
  { read: (plan) => plan.stats.prepareMicros, write: (micros) => (micros ? duration(micros) : 'cached') },
];
const lane = new Lane();
const group = newGroup();

watch(['algorithms'], () =>
  byId('rivals').replaceChildren(...state.algorithms.map(({ name }) => chip(name, name, { checked: PRESELECTED.includes(name) }))));

function cells(plan, plans) {
  return COLUMNS.map(({ read, write, best }) => {
    const text = write(read(plan));
    return element('td', { className: best && plans.length > 1 && text === write(best(...plans.map(read))) ? 'best' : '' }, text);
  });
}

function row({ request, reply, problem }, index, outcomes) {
  const style = series(index);
  const swatch = svgElement('svg', {}, svgElement('path', { d: 'M0 4H30', stroke: style.color, 'stroke-width': 3, 'stroke-dasharray': style.dashArray ?? 'none' }));
  const name = element('td', {}, swatch, request.body.algorithm);
  if (problem) return element('tr', {}, name, element('td', { colSpan: COLUMNS.length }, problem.detail));
  reply.warnings.forEach(({ code, message }) => name.append(element('small', { title: message }, code)));
  // Each line is thinner than the one under it, so that paths which coincide all show.
  const weight = 2 + (outcomes.length - 1 - index) * Math.min(2.5, 9 / outcomes.length);
  const path = pathLine(reply.path, { ...style, weight, className: 'rival' }).addTo(group);
  const focus = (on) => group.eachLayer((other) => other.setStyle({ opacity: on && other !== path ? 0.1 : 1 }));
  return element('tr', {
    onpointerenter: () => focus(true),
    onpointerleave: () => focus(false),
  }, name, ...cells(reply, outcomes.map((outcome) => outcome.reply).filter(Boolean)));
}

byId('rivals').onchange = () => { byId('compare').disabled = !checkedValues(byId('rivals')).length; };
byId('compare').onclick = () => {
  if (!state.map) return;
  lane.cancel();
  // One after another, so that they do not compete for the service's cores.
  lane.run('Comparing', async (signal) => {
    const outcomes = [];
    for (const algorithm of checkedValues(byId('rivals'))) {
      outcomes.push(await send(planRequest(algorithm), signal));
      if (signal.aborted) return;
      update({ comparison: [...outcomes] });
    }
  });
};

export function endComparison() {
  lane.cancel();
  if (state.comparison) update({ comparison: null });
}

watch(INPUTS, endComparison);
watch(['comparison', 'floor'], () => {
  group.clearLayers();
  byId('comparison').hidden = !state.comparison;
  byId('comparison').tBodies[0].replaceChildren(...(state.comparison ?? []).map(row));
});
