// Picking a stored map and uploading a new one.

import { Lane } from './activity.js';
import { asProblem, getJson, mapPath, postForm } from './api.js';
import { fetchPicture } from './cells.js';
import { byId, element, problemItem, warningItems } from './dom.js';
import { state, update } from './state.js';
import { rounded } from './style.js';
import { SURVEY_PIXELS, survey } from './survey.js';

/** The built-in maps, each with a journey that ends behind a 0.70 m door. */
const EXAMPLES = new Map([
  ['example-warehouse', { start: { x: 2, y: 2 }, goal: { x: 38.2, y: 22 } }],
  ['example-office', { start: { x: 0.8, y: 17.2 }, goal: { x: 28.7, y: 0.8 } }],
]);
const picker = byId('maps');
const lane = new Lane();
let lastFiles = [];

/** File names by map id. They only label the list: a stored name could move one that robots use. */
const uploaded = new Map();

function attempt(label, work) {
  lane.cancel();
  lane.run(label, (signal) => work(signal).catch((error) => {
    byId('map-messages').replaceChildren(problemItem(asProblem(error)));
    picker.value = state.map?.ref ?? '';
  }));
}

async function refreshList(signal) {
  const { maps, total } = await getJson('v1/maps?limit=1000', signal);
  // The list is oldest first, and the newest are the ones that people look for.
  const newest = total > maps.length ? (await getJson(`v1/maps?limit=1000&offset=${total - 1000}`, signal)).maps : maps;
  const option = (map) => new Option(map.names.join(', ') || uploaded.get(map.id) || `${map.id.slice(0, 8)} · ${map.width} × ${map.height}`, map.id);
  picker.replaceChildren(
    element('optgroup', { label: 'Examples' }, ...[...EXAMPLES.keys()].map((name) => new Option(name, name))),
    ...(total ? [element('optgroup', { label: 'Stored' }, ...newest.reverse().map(option))] : []));
  picker.value = state.map?.ref ?? '';
}

async function show(ref, description, signal) {
  const map = { ...description, ref: EXAMPLES.has(ref) ? ref : description.id };
  map.picture = await fetchPicture(map, {}, signal);
  const isSmall = Math.max(map.width, map.height) <= SURVEY_PIXELS;
  map.survey = await survey(map, isSmall ? map.picture : await fetchPicture(map, { size: SURVEY_PIXELS }, signal));
  const [sizeX, sizeY] = [map.width, map.height].map((cells) => rounded(cells * map.resolution, 1));
  const radius = Math.min(0.25, rounded(Math.max(sizeX, sizeY) / 60, 2));
  const [goal, start] = map.survey.spots(2, radius);
  picker.value = map.ref;
  byId('map-facts').textContent = `${sizeX} × ${sizeY} m · ${map.width} × ${map.height} cells of ${map.resolution} m`;
  byId('map-messages').replaceChildren(...warningItems(map.warnings));
  byId('rescale').hidden = true;
  history.replaceState(null, '', `#${encodeURIComponent(ref)}`);
  update({ map, start, goal, ...EXAMPLES.get(ref), radius, via: [], zones: [], outcome: null });
}

function upload(files, resolution) {
  if (!files.length) return;
  lastFiles = files;
  attempt('Reading the map', async (signal) => {
    const form = new FormData();
    files.forEach((file) => form.append('file', file));
    const map = await postForm(resolution ? `v1/maps?resolution=${encodeURIComponent(resolution)}` : 'v1/maps', form, signal);
    uploaded.set(map.id, files[0].name.replace(/\.\w+$/, ''));
    await refreshList(signal);
    await show(map.id, map, signal);
    byId('rescale').hidden = !resolution && !map.warnings.some(({ code }) => code === 'RESOLUTION_ASSUMED');
  });
}

/** Opens the map that the address names after its #, or else the first example. */
export function openFirstMap() {
  const [fallback] = EXAMPLES.keys();
  const wanted = new URLSearchParams(`map=${location.hash.slice(1)}`).get('map') || fallback;
  attempt('Loading the map', async (signal) => {
    await refreshList(signal);
    try {
      await open(wanted, signal);
    } catch (error) {
      if (error.code === 'MAP_NOT_FOUND') await open(fallback, signal);
      throw error;
    }
  });
}

const open = async (ref, signal) => show(ref, await getJson(mapPath(ref), signal), signal);

picker.onchange = () => {
  const ref = picker.value;
  attempt('Loading the map', (signal) => open(ref, signal));
};
byId('upload').onclick = () => byId('files').click();
byId('upload').title = 'A ROS yaml with its image, or one map file. You can also drop them on the page.';
byId('files').onchange = ({ target }) => {
  upload([...target.files]);
  target.value = '';
};
byId('rescale').onsubmit = (event) => {
  event.preventDefault();
  upload(lastFiles, byId('resolution').value);
};

addEventListener('dragover', (event) => {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  byId('drop').hidden = false;
});
addEventListener('dragleave', () => { byId('drop').hidden = true; });
addEventListener('drop', (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  byId('drop').hidden = true;
  upload([...event.dataTransfer.files]);
});
