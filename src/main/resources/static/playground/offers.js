// Which options are on offer. What the chosen planner would ignore is neither shown nor sent.

import { state } from './state.js';

const PLANS = ['plan', 'fleet'];
const ALL = [...PLANS, 'shift'];
const number = (name, preset, description, rest) => ({ name, type: 'number', default: preset, minimum: 0, description, ...rest });
const flag = (name, preset, description, rest) => ({ name, type: 'boolean', default: preset, description, ...rest });

const everyFloorHasAMap = () => [...state.floors.values()].every(({ ref }) => ref);

export const isOnLanes = () => Boolean(state.layout?.lanes.length && state.options.travel === 'lanes') || !everyFloorHasAMap();

/** The named algorithm, or '' if the service chooses. On lanes it always does. */
export const chosenAlgorithm = () => (isOnLanes() ? '' : state.algorithm);

/** Whether the chosen planner honours a request field that /v1/algorithms lists under `supports`. */
export const honours = (field) => state.algorithms.find(({ name }) => name === chosenAlgorithm())?.supports.includes(field) ?? true;

export const activeFootprint = () => (state.mode === 'plan' && honours('robot.footprint') && state.footprint) || undefined;

/** The service takes moving obstacles on a bare map only. */
export const takesWalkers = () => state.mode === 'plan' && honours('obstacles.velocity') && !state.layout;

// `supports` does not speak of these two: only sampling planners use a seed, and local planners keep their own shape and times.
const usesSeed = () => state.mode !== 'plan' || /rrt|prm/.test(chosenAlgorithm());
const isFinished = () => !chosenAlgorithm().endsWith('dwa');

/** `part` is the object of the request that holds the option, and `needs` what the planner must support. */
export const OPTIONS = [
  { name: 'travel', choices: ['free', 'lanes'], default: 'free', description: "Anywhere, or on the layout's lanes.", modes: ALL, when: () => state.layout?.lanes.length && everyFloorHasAMap() },
  number('minTurningRadius', null, 'Metres. Without it the robot turns on the spot.', { part: 'robot', needs: 'robot.minTurningRadius' }),
  flag('allowReverse', false, 'The robot may back up.', { part: 'robot', needs: 'robot.allowReverse' }),
  flag('holonomic', false, 'The robot may move sideways.', { part: 'robot', needs: 'robot.holonomic' }),
  number('maxSpeed', null, 'Metres a second.', { part: 'robot', modes: ALL }),
  number('v', 0, 'Metres a second at the start.', { part: 'start', minimum: null, when: () => honours('start.v') || state.options.timed }),
  flag('timed', false, 'Add times and speeds, so that the path can be played.', { when: isFinished }),
  flag('smooth', false, 'Round the corners.', { when: isFinished }),
  number('preferredClearance', 0, 'Metres to keep from walls where there is room.', { when: () => !isOnLanes() }),
  flag('allowUnknown', false, 'Drive through unexplored cells.', { modes: ALL }),
  flag('simplify', true, "Prune and tighten the algorithm's own path.", { when: () => isFinished() && !isOnLanes() }),
  number('seed', 1, 'Another seed gives another answer.', { type: 'integer', modes: PLANS, when: usesSeed }),
  number('timeoutMs', null, 'How long the service may take.', { type: 'integer', modes: ALL }),
];

export const isOffered = ({ modes = ['plan'], needs, when }) =>
  modes.includes(state.mode) && (!needs || honours(needs)) && (!when || Boolean(when()));

/** The values of the offered options for one part of a request, or for its top level. */
export const optionsOf = (part) => Object.fromEntries(OPTIONS
  .filter((option) => option.part === part && isOffered(option) && option.name in state.options)
  .map(({ name }) => [name, state.options[name]]));

/** What the user has set up and the chosen planner cannot take, in words. */
export const setAside = () => [
  state.footprint && !honours('robot.footprint') && 'the outline',
  ...OPTIONS.filter(({ name, needs }) => needs && name in state.options && !honours(needs)).map(({ name }) => name),
  state.walkers.length && !takesWalkers() && 'the walkers',
].filter(Boolean);

/** The keys of the state that decide what is offered. */
export const OFFER_KEYS = ['site', 'mode', 'algorithm', 'options'];
