// Drawing stations, zones and lanes, and saving them as a layout.

import { getJson, layoutPath, mapPath, put } from './api.js';
import { byId } from './dom.js';
import { box, distance, distanceToLine, distanceToShape, nearest } from './geometry.js';
import { attempt, refreshList } from './library.js';
import { shownLanes } from './rules.js';
import { EXAMPLE_LAYOUT, openSite } from './sites.js';
import { pixelsPerMetre } from './stage.js';
import { isShown, onShownFloor, state, update, watch } from './state.js';
import { addTool } from './tools.js';

const SNAP_PIXELS = 12;
const LISTS = ['floors', 'stations', 'zones', 'nodes', 'lanes', 'lifts'];
const nameField = byId('layout-name');

/** Each site's unsaved drafts, oldest first, after the revision that they began from. They outlast a visit to another site. */
const editsBySite = new Map();
let edits = null;

const tool = (name, label, properties) => addTool(name, label, { ...properties, stays: true, when: () => state.mode === 'layout' });
const isNear = (metres) => metres * pixelsPerMetre() < SNAP_PIXELS;

function change(lists) {
  edits.drafts.push({ ...state.draft, ...lists });
  update({ draft: edits.drafts.at(-1) });
}

function freeId(list, prefix) {
  const taken = new Set(list.map(({ id }) => id));
  let number = 1;
  while (taken.has(`${prefix}-${number}`)) number += 1;
  return `${prefix}-${number}`;
}

/** The id that was typed, which serves once, or else a numbered one. */
function nextId(list, prefix) {
  const typed = byId('next-id').value.trim();
  byId('next-id').value = '';
  return typed && !list.some(({ id }) => id === typed) ? typed : freeId(list, typed || prefix);
}

function snapped(points, to) {
  const point = nearest(points.filter(isShown), to);
  return point && isNear(distance(point, to)) ? point : null;
}

tool('station', '+ Station', {
  hint: 'Click where the station is.',
  use(point) {
    const { stations, nodes } = state.draft;
    const { x, y } = snapped(nodes, point) ?? point;
    change({ stations: [...stations, onShownFloor({ id: nextId(stations, 'station'), x, y })] });
  },
});

tool('zone', '+ Zone', {
  hint: 'Drag a box. A one-way zone runs the way that you drag.',
  drag: 'box',
  use(from, to) {
    const type = byId('zone-type').value;
    const [across, up] = [to.x - from.x, to.y - from.y];
    const rule = {
      speedLimit: { maxSpeed: byId('zone-speed').valueAsNumber },
      penalty: { factor: byId('zone-factor').valueAsNumber },
      oneWay: { direction: Math.abs(across) > Math.abs(up) ? Math.atan2(0, across) : Math.atan2(up, 0) },
    }[type];
    change({ zones: [...state.draft.zones, onShownFloor({ id: nextId(state.draft.zones, 'zone'), type, ...rule, shape: box(from, to) })] });
  },
});

tool('lane', '+ Lane', {
  hint: 'Drag from one end to the other. Ends snap to nodes and stations.',
  drag: 'line',
  use(...ends) {
    const nodes = [...state.draft.nodes];
    const [from, to] = ends.map((end) => {
      const known = snapped(nodes, end);
      if (known) return known.id;
      const { x, y } = snapped(state.draft.stations, end) ?? end;
      nodes.push(onShownFloor({ id: freeId(nodes, 'node'), x, y }));
      return nodes.at(-1).id;
    });
    if (from !== to) change({ nodes, lanes: [...state.draft.lanes, { id: nextId(state.draft.lanes, 'lane'), from, to, bothWays: byId('both-ways').checked }] });
  },
});

tool('erase', 'Erase', {
  hint: 'Click a station, a lane or a zone.',
  use(point) {
    const { stations, zones, nodes, lanes } = state.draft;
    const without = (list, item) => list.filter((each) => each !== item);
    const station = snapped(stations, point);
    const [hit] = shownLanes(state.draft).map(({ lane, line }) => ({ lane, gap: distanceToLine(point, line) })).sort((a, b) => a.gap - b.gap);
    const zone = zones.findLast((each) => isShown(each) && distanceToShape(point, each.shape) === 0);
    if (station) {
      change({ stations: without(stations, station) });
    } else if (hit && isNear(hit.gap)) {
      const rest = without(lanes, hit.lane);
      const loose = [hit.lane.from, hit.lane.to].filter((id) => !rest.some(({ from, to }) => from === id || to === id));
      change({ lanes: rest, nodes: nodes.filter(({ id }) => !loose.includes(id)) });
    } else if (zone) {
      change({ zones: without(zones, zone) });
    }
  },
});

byId('undo').onclick = () => {
  edits.drafts.pop();
  update({ draft: edits.drafts.at(-1) });
};

byId('draw-lanes').onclick = () => attempt('Drawing lanes', async (signal) => {
  const { floor, map, site } = state;
  const drawn = await getJson(mapPath(map.ref, `/lanes?radius=${state.radius}`), signal);
  if (site !== state.site) return;
  const own = (id) => (floor === undefined ? id : `${floor}-${id}`);
  change({
    nodes: [...state.draft.nodes, ...drawn.nodes.map((node) => ({ ...node, id: own(node.id), floor }))],
    lanes: [...state.draft.lanes, ...drawn.lanes.map((lane) => ({ ...lane, id: own(lane.id), from: own(lane.from), to: own(lane.to) }))],
  });
});

/** The conditions refuse a save that would undo someone else's change, or take their name. */
export function saveRequest() {
  const headers = nameField.value === state.layout?.name ? { 'If-Match': edits.etag } : { 'If-None-Match': '*' };
  return { method: 'PUT', path: layoutPath(nameField.value), headers, body: state.draft };
}

byId('layout-form').onsubmit = (event) => {
  event.preventDefault();
  if (!state.site) return;
  const [{ path, body, headers }, layoutId] = [saveRequest(), nameField.value];
  attempt('Saving the layout', async (signal) => {
    await put(path, body, headers, signal);
    edits.drafts.length = 1;
    await refreshList(signal);
    const { start, goal, via, obstacles, walkers, robots, radius, floor } = state;
    await openSite({ layoutId }, { start, goal, via, obstacles, walkers, robots, radius, floor }, signal);
  });
};

byId('zone-type').onchange = ({ target }) => {
  byId('zone-speed').parentElement.hidden = target.value !== 'speedLimit';
  byId('zone-factor').parentElement.hidden = target.value !== 'penalty';
};

watch(['site'], () => {
  const { site, layout } = state;
  const key = JSON.stringify(site);
  const first = { ...Object.fromEntries(LISTS.map((list) => [list, layout?.[list] ?? []])), ...(!layout && { floors: [site] }) };
  if (!(editsBySite.get(key)?.drafts.length > 1)) editsBySite.set(key, { etag: layout?.etag, drafts: [first] });
  edits = editsBySite.get(key);
  nameField.value = layout && layout.name !== EXAMPLE_LAYOUT ? layout.name : 'my-site';
  update({ draft: edits.drafts.at(-1) });
});

watch(['draft', 'floor'], () => {
  const isChanged = edits.drafts.length > 1;
  const count = (list) => `${state.draft[list].length} ${state.draft[list].length === 1 ? list.slice(0, -1) : list}`;
  const status = isChanged ? 'Plans use these once you save them.' : (state.layout && `Saved as revision ${state.layout.revision}.`) || 'Draw with the buttons above the map.';
  byId('draft-facts').textContent = `${['stations', 'zones', 'lanes'].map(count).join(', ')}. ${status}`;
  byId('undo').disabled = !isChanged;
  byId('draw-lanes').disabled = !state.map.ref || state.draft.nodes.some(isShown);
});
