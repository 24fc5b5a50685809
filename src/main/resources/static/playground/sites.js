// Loads a map or a layout with all its floors, and makes it the site on screen.

import { getJson, getTagged, layoutPath, mapPath } from './api.js';
import { fetchPicture } from './cells.js';
import { spreadPlaces, stationEnd } from './places.js';
import { update } from './state.js';
import { rounded } from './style.js';
import { SURVEY_PIXELS, survey } from './survey.js';

/** The built-in maps, each with a journey that ends behind a 0.70 m door. */
export const EXAMPLE_MAPS = new Map([
  ['example-warehouse', { start: { x: 2, y: 2 }, goal: { x: 38.2, y: 22 } }],
  ['example-office', { start: { x: 0.8, y: 17.2 }, goal: { x: 28.7, y: 0.8 } }],
]);
export const EXAMPLE_LAYOUT = 'example-site';

async function loadMap(ref, signal) {
  const description = await getJson(mapPath(ref), signal);
  const map = { ...description, ref: EXAMPLE_MAPS.has(ref) ? ref : description.id };
  map.picture = await fetchPicture(map, {}, signal);
  const isSmall = Math.max(map.width, map.height) <= SURVEY_PIXELS;
  map.survey = await survey(map, isSmall ? map.picture : await fetchPicture(map, { size: SURVEY_PIXELS }, signal));
  return map;
}

/** Stands in for the map of a floor that has only lanes. */
function withoutMap(layout, floor) {
  const found = [...layout.nodes, ...layout.stations].filter((point) => point.floor === floor).map(({ x, y }) => ({ x, y }));
  const points = found.length ? found : [{ x: 0, y: 0 }];
  return { survey: { extremes: points.flatMap(({ x, y }) => [{ x: x - 2, y: y - 2 }, { x: x + 2, y: y + 2 }]), places: () => points } };
}

async function load({ mapId, layoutId }, signal) {
  if (layoutId === undefined) {
    const map = await loadMap(mapId, signal);
    return { site: { mapId: map.ref }, layout: null, floors: new Map([[undefined, map]]) };
  }
  const layout = await getTagged(layoutPath(layoutId), signal);
  const floors = await Promise.all(layout.floors.map(async (floor) =>
    [floor.id, floor.mapId ? await loadMap(floor.mapId, signal) : withoutMap(layout, floor.id)]));
  return { site: { layoutId }, layout, floors: new Map(floors) };
}

function firstJourney(opened, radius) {
  const { site, layout, floors } = opened;
  if (EXAMPLE_MAPS.has(site.mapId)) return EXAMPLE_MAPS.get(site.mapId);
  if (layout?.stations.length > 1) return { start: stationEnd(layout.stations[0]), goal: stationEnd(layout.stations[layout.stations.length >> 1]) };
  const [goal, start = goal] = spreadPlaces(2, radius, { ...opened, obstacles: [] }, [...floors.values()].some(({ ref }) => !ref));
  return { start, goal };
}

/** Opens `{mapId}` or `{layoutId}` with a journey of its own, except for the parts of the state that are given. */
export async function openSite(site, given, signal) {
  const opened = await load(site, signal);
  if (signal.aborted) return;
  opened.floor = opened.floors.has(given.floor) ? given.floor : [...opened.floors.keys()][0];
  opened.map = opened.floors.get(opened.floor);
  const { ref, width, height, resolution } = opened.map;
  const radius = ref ? Math.min(0.25, rounded(Math.max(width, height) * resolution / 60, 2)) : 0.25;
  update({ ...firstJourney(opened, radius), radius, via: [], obstacles: [], walkers: [], robots: [], ...given, ...opened, outcome: null });
}
