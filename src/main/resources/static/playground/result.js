// The figures of the last answer, or the reason why there is none.

import { endComparison } from './compare.js';
import { byId, element, figure, warningItems } from './dom.js';
import { activeFootprint } from './offers.js';
import { plan } from './planning.js';
import { passingRadius } from './route.js';
import { state, update, watch } from './state.js';
import { duration, metres } from './style.js';

const RETRY_CODES = ['CANCELLED', 'TIMEOUT', 'OVERLOADED', 'NO_ANSWER', 'STORE_UNAVAILABLE', 'UNAUTHORIZED'];

const button = (label, onclick) => element('button', { type: 'button', className: 'primary', onclick }, label);

function figures({ robots, makespan, sumOfCosts, algorithm, length, minClearance, duration: seconds, cost, stats, warnings }) {
  const parts = robots
    ? [figure('Last arrival', `${makespan.toFixed(1)} s`), figure('Sum of arrivals', `${sumOfCosts.toFixed(1)} s`)]
    : [figure('Length', metres(length)), figure('Clearance', metres(minClearance))];
  if (seconds !== undefined) parts.push(figure('Drive', `${seconds.toFixed(1)} s`));
  else if (cost !== undefined) parts.push(figure('Cost', `${cost.toFixed(1)} s`));
  parts.push(figure(robots ? 'Planned in' : `Planned by ${algorithm}`, duration(stats.planMicros)));
  if (stats.prepareMicros > 0) parts.push(figure('Prepared in', duration(stats.prepareMicros)));
  const cutShort = stats.timedOut ? [{ message: 'The time-out cut the search short.' }] : [];
  return [...parts, element('ul', { className: 'messages' }, ...warningItems([...warnings, ...cutShort]))];
}

export function refusal(problem) {
  const parts = [element('p', { className: 'refusal' }, element('b', {}, problem.code), problem.detail)];
  if (problem.maxRadius !== undefined && !activeFootprint()) {
    const radius = passingRadius(problem);
    parts.push(button(`Use radius ${radius} m`, () => update({ radius })));
  }
  if (state.map && RETRY_CODES.includes(problem.code)) parts.push(button('Try again', plan));
  return parts;
}

watch(['outcome', 'comparison'], () => {
  if (state.comparison) {
    byId('result').replaceChildren(figure('The best of each column is bold', 'Comparison'), button('Close', endComparison));
    return;
  }
  const { reply, problem } = state.outcome ?? {};
  byId('result').replaceChildren(...(reply ? figures(reply) : []), ...(problem ? refusal(problem) : []));
});
