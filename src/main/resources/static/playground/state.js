// All that the page shows. Modules change it with update and follow it with watch.

export const state = {
  /** What requests call the open site: `{mapId}` or `{layoutId}`. */
  site: null,
  /** The stored layout with its `etag`, or null on a bare map. */
  layout: null,
  /** The layout as it is being drawn. */
  draft: null,
  /** Each floor's map by the floor's id. A bare map is one floor, whose id is undefined. */
  floors: new Map(),
  floor: undefined,
  /** The shown floor's map: its description with `ref`, `picture` and `survey`. A floor of lanes alone has only `survey`. */
  map: null,
  /** One of `plan`, `fleet`, `shift` and `layout`. */
  mode: 'plan',
  start: null,
  goal: null,
  via: [],
  /** Polygons that stand still, and circles that walk, as the API's shapes. */
  obstacles: [],
  walkers: [],
  /** The robots of a fleet plan: `{id, start, goal}`. */
  robots: [],
  shiftSize: 100,
  radius: 0.25,
  /** A vehicle's outline, or null for a round robot. */
  footprint: null,
  options: {},
  /** The reply of /v1/algorithms. */
  algorithms: [],
  /** Empty if the service is to choose. */
  algorithm: '',
  parameters: {},
  trace: false,
  /** The last answer: `{request, reply}` or `{request, problem}`. */
  outcome: null,
  /** Outcomes of several algorithms for one journey. */
  comparison: null,
};

/** The keys that make up a request. */
export const INPUTS = [
  'site', 'mode', 'start', 'goal', 'via', 'obstacles', 'walkers', 'robots', 'shiftSize',
  'radius', 'footprint', 'options', 'algorithm', 'parameters', 'trace',
];

const watchers = [];

export function watch(keys, listener) {
  watchers.push({ keys, listener });
}

export function update(changes) {
  Object.assign(state, changes);
  watchers.filter(({ keys }) => keys.some((key) => key in changes)).forEach(({ listener }) => listener(changes));
}

/** Whether a point or a shape is on the shown floor. One without a floor is on all of them. */
export const isShown = ({ floor }) => floor === undefined || floor === state.floor;

export const onShownFloor = (thing) => ({ ...thing, floor: state.floor });

export function showFloor(floor) {
  if (floor !== state.floor && state.floors.has(floor)) update({ floor, map: state.floors.get(floor) });
}
