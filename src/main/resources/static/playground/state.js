// All that the page shows. Modules change it with update and follow it with watch.

export const state = {
  /** The map's description, with `ref` (what requests call it) and `survey` (see survey.js). */
  map: null,
  mode: 'single',
  start: null,
  goal: null,
  via: [],
  /** Keep-out zones, as the API's shapes. */
  zones: [],
  /** The fleet: `{id, start, goal}`. */
  robots: [],
  radius: 0.25,
  options: {},
  algorithm: 'shortest',
  parameters: {},
  trace: false,
  /** The last answer: `{request, reply}` or `{request, problem}`. */
  outcome: null,
  /** Outcomes of several algorithms for one journey. */
  comparison: null,
};

/** The keys that make up a request. */
export const INPUTS = ['map', 'mode', 'start', 'goal', 'via', 'zones', 'robots', 'radius', 'options', 'algorithm', 'parameters'];

const watchers = [];

export function watch(keys, listener) {
  watchers.push({ keys, listener });
}

export function update(changes) {
  Object.assign(state, changes);
  watchers.filter(({ keys }) => keys.some((key) => key in changes)).forEach(({ listener }) => listener(changes));
}
