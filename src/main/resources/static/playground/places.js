// Where robots can be put down on a floor: in its free space, or on its nodes if they keep to lanes.

import { distance, distanceToShape, nearest } from './geometry.js';
import { isOnLanes } from './offers.js';
import { onShownFloor, state } from './state.js';

/** The stations or nodes of a floor as ends of a journey, each under the key that a request uses. */
const ends = (list, key, floor) => list.filter((each) => each.floor === floor).map(({ id, ...pose }) => ({ ...pose, [key]: id }));

/** Places with room for a robot, clear of keep-out zones and obstacles. The arguments serve a site that is not shown yet. */
export function openPlaces(radius, { map, floor, layout, obstacles } = state, onLanes = isOnLanes()) {
  const nodes = onLanes ? ends(layout.nodes, 'node', floor) : [];
  const all = nodes.length ? nodes : map.survey.places(radius).map((point) => ({ ...point, floor }));
  const shapes = [
    ...obstacles.filter((shape) => (shape.floor ?? floor) === floor),
    ...(layout?.zones ?? []).filter((zone) => zone.floor === floor && zone.type === 'keepOut').map(({ shape }) => shape),
  ];
  const clear = all.filter((point) => shapes.every((shape) => distanceToShape(point, shape) > 1.5 * radius));
  return clear.length ? clear : all;
}

/** Up to so many places, each as far as can be from those before it. */
export function spreadPlaces(count, radius, ...site) {
  const places = openPlaces(radius, ...site);
  const gaps = places.map(({ x, y }) => x - y);
  return Array.from({ length: Math.min(count, places.length) }, (_, turn) => {
    const chosen = places[gaps.reduce((best, gap, i) => (gap > gaps[best] ? i : best), 0)];
    places.forEach((place, i) => { gaps[i] = Math.min(turn ? gaps[i] : Infinity, distance(place, chosen)); });
    return chosen;
  });
}

/** An end at a point of the shown floor. A floor without a map has no free travel, so there it is the nearest node. */
export const settled = (point) => (!state.map.ref && nearest(ends(state.layout.nodes, 'node', state.floor), point)) || onShownFloor(point);

export const stationEnd = ({ id, ...pose }) => ({ ...pose, station: id });
