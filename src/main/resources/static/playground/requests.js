// Turns the state into API requests. The page sends, and "Copy as curl" shows, the same thing.

import { asProblem, postJson } from './api.js';
import { activeFootprint, chosenAlgorithm, optionsOf, takesWalkers } from './offers.js';
import { state } from './state.js';

const unlessEmpty = (value) => (Object.keys(value).length ? value : undefined);

/** The page knows where a station or a node is, but a request gives its id alone. */
function end({ station, node, ...pose }) {
  if (station !== undefined) return { station, theta: pose.theta };
  return node !== undefined ? { node, theta: pose.theta } : pose;
}

export function planRequest(algorithm = chosenAlgorithm()) {
  const footprint = activeFootprint();
  const body = {
    ...state.site,
    start: { ...end(state.start), ...optionsOf('start') },
    goal: end(state.goal),
    via: unlessEmpty(state.via.map(end)),
    robot: { ...(footprint ? { footprint } : { radius: state.radius }), ...optionsOf('robot') },
    algorithm: algorithm || undefined,
    parameters: algorithm && algorithm === state.algorithm ? unlessEmpty(state.parameters) : undefined,
    obstacles: unlessEmpty([...state.obstacles, ...(takesWalkers() ? state.walkers : [])]),
    ...optionsOf(),
  };
  return { path: 'v1/plans', body };
}

function manyRobots(robots) {
  const common = { radius: state.radius, ...optionsOf('robot') };
  return { ...state.site, robots: robots.map((robot) => ({ ...robot, ...common })), obstacles: unlessEmpty(state.obstacles), ...optionsOf() };
}

export function trafficRequest({ robots, memo }) {
  const reports = robots.map(({ id, position, released, goal, halted }) =>
    ({ id, position, released: [...released], goal: goal && end(goal), halted: halted || undefined }));
  return { path: 'v1/traffic', body: { ...manyRobots(reports), memo } };
}

/** The request of a plan, for one robot or for a fleet. */
export function currentRequest() {
  if (state.mode === 'fleet') {
    return { path: 'v1/fleet-plans', body: manyRobots(state.robots.map(({ id, start, goal }) => ({ id, start: end(start), goal: end(goal) }))) };
  }
  const { path, body } = planRequest();
  return { path, body: { ...body, trace: state.trace || undefined } };
}

/** Resolves to an outcome. A refusal is an answer like any other. */
export const send = (request, signal) => postJson(request.path, request.body, signal)
  .then((reply) => ({ request, reply }), (error) => ({ request, problem: asProblem(error) }));
