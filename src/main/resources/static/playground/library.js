// The list of maps and layouts, the floors of the open one, and what the service said about it.

import { Lane } from './activity.js';
import { asProblem, getJson } from './api.js';
import { byId, element, problemItem, warningItems } from './dom.js';
import { EXAMPLE_LAYOUT, EXAMPLE_MAPS, openSite } from './sites.js';
import { showFloor, state, watch } from './state.js';
import { rounded } from './style.js';

const PAGE = 1000;
const picker = byId('sites');
const lane = new Lane();
const stored = { maps: [], layouts: [] };

const valueOf = (site) => (site?.layoutId === undefined ? `map/${site?.mapId}` : `layout/${site.layoutId}`);

export const isMapName = (name) => EXAMPLE_MAPS.has(name) || stored.maps.some(({ names }) => names.includes(name));
export const isLayoutName = (name) => name === EXAMPLE_LAYOUT || stored.layouts.some((layout) => layout.name === name);

export const showMessages = (...items) => byId('site-messages').replaceChildren(...items);

/** Runs work that changes the site, and shows its refusal if there is one. */
export function attempt(label, work) {
  lane.cancel();
  lane.run(label, (signal) => work(signal).catch((error) => {
    showMessages(problemItem(asProblem(error)));
    byId('site-messages').scrollIntoView({ block: 'nearest' });
    picker.value = valueOf(state.site);
  }));
}

/** The lists are oldest first, and the newest are the ones that people look for. */
async function newest(kind, signal) {
  const page = await getJson(`v1/${kind}?limit=${PAGE}`, signal);
  return (page.total > PAGE ? await getJson(`v1/${kind}?limit=${PAGE}&offset=${page.total - PAGE}`, signal) : page)[kind].reverse();
}

export async function refreshList(signal) {
  [stored.maps, stored.layouts] = await Promise.all([newest('maps', signal), newest('layouts', signal)]);
  const group = (label, options) => (options.length ? [element('optgroup', { label }, ...options)] : []);
  const layoutOption = (layoutId) => new Option(layoutId, valueOf({ layoutId }));
  const mapOption = ({ id, names, width, height }) => new Option(names.join(', ') || `${id.slice(0, 8)} · ${width} × ${height}`, valueOf({ mapId: id }));
  picker.replaceChildren(
    ...group('Examples', [...[...EXAMPLE_MAPS.keys()].map((mapId) => new Option(mapId, valueOf({ mapId }))), layoutOption(EXAMPLE_LAYOUT)]),
    ...group('Layouts', stored.layouts.map(({ name }) => layoutOption(name))),
    ...group('Maps', stored.maps.map(mapOption)));
  picker.value = valueOf(state.site);
}

picker.onchange = () => {
  const [kind, name] = picker.value.split('/');
  attempt('Loading the site', (signal) => openSite({ [`${kind}Id`]: name }, {}, signal));
};

watch(['site'], () => {
  picker.value = valueOf(state.site);
  byId('rescale').hidden = true;
  showMessages(...warningItems((state.layout ?? state.map).warnings));
});

watch(['map'], () => {
  const { ref, width, height, resolution } = state.map;
  const size = ref ? `${rounded(width * resolution, 1)} × ${rounded(height * resolution, 1)} m, ${resolution} m cells` : 'Lanes without a map';
  byId('site-facts').textContent = state.layout ? `${size}\nRevision ${state.layout.revision}` : size;
  byId('floors').hidden = state.floors.size < 2;
  byId('floors').replaceChildren(...[...state.floors.keys()].map((id) =>
    element('button', { type: 'button', value: id, ariaPressed: id === state.floor, onclick: () => showFloor(id) }, id ?? '')));
});
