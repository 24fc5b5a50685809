// Turns the state into API requests. The page sends, and "Copy as curl" shows, the same thing.

import { asProblem, postJson } from './api.js';
import { state } from './state.js';

const unlessEmpty = (value) => (Object.keys(value).length ? value : undefined);

export function planRequest(algorithm = state.algorithm) {
  const { minTurningRadius, allowReverse, maxSpeed, ...options } = state.options;
  const body = {
    mapId: state.map.ref,
    start: state.start,
    goal: state.goal,
    via: unlessEmpty(state.via),
    robot: { radius: state.radius, minTurningRadius, allowReverse, maxSpeed },
    algorithm,
    parameters: algorithm === state.algorithm ? unlessEmpty(state.parameters) : undefined,
    obstacles: unlessEmpty(state.zones),
    ...options,
  };
  return { path: 'v1/plans', body };
}

function fleetRequest() {
  const { maxSpeed, allowUnknown, seed, timeoutMs } = state.options;
  const robots = state.robots.map((robot) => ({ ...robot, radius: state.radius, maxSpeed }));
  return { path: 'v1/fleet-plans', body: { mapId: state.map.ref, robots, obstacles: unlessEmpty(state.zones), allowUnknown, seed, timeoutMs } };
}

export function currentRequest() {
  if (state.mode === 'fleet') return fleetRequest();
  const { path, body } = planRequest();
  return { path, body: { ...body, trace: state.trace || undefined } };
}

/** Resolves to an outcome. A refusal is an answer like any other. */
export const send = (request, signal) => postJson(request.path, request.body, signal)
  .then((reply) => ({ request, reply }), (error) => ({ request, problem: asProblem(error) }));
