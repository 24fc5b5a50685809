// Picking a vehicle, or typing the outline of one's own.

import { byId, showValue, svgElement } from './dom.js';
import { reachOf } from './geometry.js';
import { OFFER_KEYS, activeFootprint, honours, optionsOf } from './offers.js';
import { state, update, watch } from './state.js';

const outline = (pairs) => pairs.map(([x, y]) => ({ x, y }));
const pairsOf = (footprint) => JSON.stringify(footprint?.map(({ x, y }) => [x, y]) ?? []);

/** An outline that is the same on both sides, from its left half, back to front. */
const mirrored = (...half) => outline([...half.map(([x, y]) => [x, -y]), ...half.toReversed()]);

const MOTION = ['minTurningRadius', 'allowReverse', 'holonomic'];

/** Each is under 0.70 m wide, so that it passes the doors of the example maps. */
const VEHICLES = {
  round: { label: 'Round robot', footprint: null, motion: {} },
  cart: { label: 'Cart, turns on the spot', footprint: mirrored([-0.45, 0.25], [0.35, 0.25], [0.45, 0.15]), motion: {} },
  forklift: {
    label: 'Forklift, steers and backs up',
    footprint: mirrored([-0.1, 0.1], [-0.55, 0.1], [-0.55, 0.2], [-0.1, 0.2], [-0.1, 0.28], [0.55, 0.28], [0.7, 0.15]),
    motion: { minTurningRadius: 0.7, allowReverse: true },
  },
  tug: { label: 'Tug, steers forwards only', footprint: mirrored([-0.2, 0.25], [0.6, 0.25], [0.75, 0.1]), motion: { minTurningRadius: 0.6 } },
  platform: { label: 'Platform, moves sideways', footprint: mirrored([-0.5, 0.27], [0.5, 0.27]), motion: { holonomic: true } },
};
const picker = byId('vehicle');
const field = byId('footprint');

picker.append(...Object.entries(VEHICLES).map(([name, { label }]) => new Option(label, name)), Object.assign(new Option('Your own', ''), { hidden: true }));
picker.onchange = () => {
  const { footprint, motion } = VEHICLES[picker.value];
  const others = Object.entries(state.options).filter(([name]) => ![...MOTION, 'timed'].includes(name));
  update({ footprint, options: { ...Object.fromEntries(others), ...motion, ...(footprint && { timed: true }) } });
};

function readPairs(text) {
  try {
    const pairs = JSON.parse(text);
    return pairs.length >= 3 && pairs.every((pair) => pair.length === 2 && pair.every(Number.isFinite)) ? pairs : null;
  } catch {
    return null;
  }
}

field.onchange = () => {
  const pairs = readPairs(field.value);
  byId('footprint-fault').hidden = pairs !== null;
  if (pairs) update({ footprint: outline(pairs) });
};

function drawPreview(footprint) {
  const reach = 1.1 * reachOf(footprint);
  byId('outline').setAttribute('viewBox', [-reach, -reach, 2 * reach, 2 * reach].join(' '));
  byId('outline').replaceChildren(
    svgElement('polygon', { points: footprint.map(({ x, y }) => `${x},${-y}`).join(' ') }), svgElement('circle', { r: reach / 14 }));
}

watch([...OFFER_KEYS, 'footprint'], () => {
  const footprint = activeFootprint();
  const sent = optionsOf('robot');
  const isIt = (vehicle) => pairsOf(vehicle.footprint) === pairsOf(footprint) && MOTION.every((name) => vehicle.motion[name] === sent[name]);
  for (const option of picker.options) {
    if (option.value) option.hidden = option.disabled = !Object.keys(VEHICLES[option.value].motion).every((name) => honours(`robot.${name}`));
  }
  picker.value = Object.keys(VEHICLES).find((name) => isIt(VEHICLES[name])) ?? '';
  picker.hidden = state.mode !== 'plan' || !honours('robot.footprint');
  byId('disc').hidden = Boolean(footprint);
  byId('shape').hidden = !footprint;
  byId('footprint-fault').hidden = true;
  if (!footprint) return;
  showValue(field, pairsOf(footprint));
  drawPreview(footprint);
});
