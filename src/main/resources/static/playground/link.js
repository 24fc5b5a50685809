// The address holds the whole request after its #, as JSON. A name there, or a name and a tab, opens that site afresh.

import { MODES } from './controls.js';
import { problemItem } from './dom.js';
import { attempt, isLayoutName, isMapName, refreshList, showMessages } from './library.js';
import { EXAMPLE_MAPS, openSite } from './sites.js';
import { INPUTS, state, watch } from './state.js';

/** Browsers limit how often the address may change. */
const SETTLE_MILLIS = 250;
const MOST_ROBOTS = 300;

const isText = (value) => typeof value === 'string';
const isPoint = (value) => Number.isFinite(value?.x) && Number.isFinite(value.y) && Number.isFinite(value.theta ?? 0);
const listOf = (test, least = 0) => (value) => Array.isArray(value) && value.length >= least && value.every(test);
const isSettings = (value) => value?.constructor === Object && Object.values(value).every((each) => typeof each !== 'object');

/** What the page needs of each part in order to draw it. The service judges the rest. */
const CHECKS = {
  site: (site) => isText(site?.layoutId === undefined ? site?.mapId : site.layoutId),
  floor: isText,
  mode: (mode) => MODES.includes(mode),
  start: isPoint,
  goal: isPoint,
  via: listOf(isPoint),
  obstacles: listOf((shape) => listOf(isPoint, 3)(shape?.points) && !shape.path),
  walkers: listOf((shape) => isPoint(shape) && Number.isFinite(shape.radius) && !shape.points && listOf(isPoint, 1)(shape.path)),
  robots: listOf((robot) => isPoint(robot?.start) && isPoint(robot.goal)),
  shiftSize: (size) => Number.isInteger(size) && size > 0 && size <= MOST_ROBOTS,
  radius: Number.isFinite,
  footprint: (outline) => outline === null || listOf(isPoint, 3)(outline),
  options: isSettings,
  algorithm: (name) => name === '' || state.algorithms.some((algorithm) => algorithm.name === name),
  parameters: isSettings,
  trace: (trace) => typeof trace === 'boolean',
};

export function currentLink() {
  const parts = Object.fromEntries([...INPUTS, 'floor'].map((key) => [key, state[key]]));
  return new URL(`#${encodeURIComponent(JSON.stringify(parts))}`, location.href).href;
}

/** Throws if the text is no link of this page. */
function read(hash) {
  const text = decodeURIComponent(hash);
  const [name, mode] = text.split('/');
  const parts = text.startsWith('{')
    ? JSON.parse(text)
    : { site: isLayoutName(name) && !isMapName(name) ? { layoutId: name } : { mapId: name }, ...(mode && { mode }) };
  const fault = ['site', ...Object.keys(parts)].find((key) => !Object.hasOwn(CHECKS, key) || !CHECKS[key](parts[key]));
  if (fault) throw new SyntaxError(`Its part "${fault}" is not valid.`);
  return parts;
}

/** Opens what the address names, or else the first example. */
export function openLink() {
  const [mapId] = EXAMPLE_MAPS.keys();
  const hash = location.hash.slice(1) || mapId;
  attempt('Loading the site', async (signal) => {
    await refreshList(signal);
    let parts;
    try {
      parts = read(hash);
    } catch (error) {
      await openSite({ mapId }, {}, signal);
      showMessages(problemItem({ detail: `The link is damaged, so this is the first example. ${error.message}` }));
      return;
    }
    try {
      await openSite(parts.site, parts, signal);
    } catch (error) {
      if (error.code?.endsWith('_NOT_FOUND')) await openSite({ mapId }, {}, signal);
      throw error;
    }
  });
}

let timer = null;
watch([...INPUTS, 'floor'], () => {
  clearTimeout(timer);
  if (state.site) timer = setTimeout(() => history.replaceState(null, '', currentLink()), SETTLE_MILLIS);
});
addEventListener('hashchange', () => {
  clearTimeout(timer);
  openLink();
});
