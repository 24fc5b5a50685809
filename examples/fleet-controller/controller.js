// The fleet controller: assigns tasks, has Narrows plan the fleet, and releases orders bit by bit.
import vda from "vda-5050-lib";
import { agvId, map, mapName, tasks, vehicles } from "./site.js";

/** A function that posts JSON to a route of Narrows, and gives the reply or throws. */
export const poster = (narrowsUrl) => async (route, body) => {
  const reply = await fetch(narrowsUrl + route, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });
  const json = await reply.json();
  if (!reply.ok) throw new Error(`${route}: ${json.code}: ${json.detail}`);
  return json;
};

/** Carries out all tasks. `mqtt` is a started MasterControlClient. Gives each vehicle's last goal. */
export async function runShift(narrowsUrl, mqtt) {
  const post = poster(narrowsUrl);
  await post(`/v1/maps?name=${mapName}`, map);
  const assigned = await assign(post);
  let places = vehicles.map((vehicle) => vehicle.start);
  for (const leg of ["pickup", "dropoff"]) {
    const goals = assigned.map((task) => task[leg]);
    const plan = await post("/v1/fleet-plans", {
      mapId: mapName,
      robots: vehicles.map(({ id, radius, maxSpeed }, i) => ({ id, radius, maxSpeed, start: places[i], goal: goals[i] })),
    });
    const orders = await drive(post, mqtt, leg, plan);
    console.log(`${leg}: done, planned for ${plan.makespan.toFixed(1)} s, sent as ${orders} orders and updates`);
    places = goals;
  }
  return places;
}

/** The task of each vehicle: of all pairs that are left, the nearest goes first. */
async function assign(post) {
  const { lengths } = await post("/v1/matrices", {
    mapId: mapName,
    robot: { radius: Math.max(...vehicles.map((vehicle) => vehicle.radius)) },
    sources: vehicles.map((vehicle) => vehicle.start),
    targets: tasks.map((task) => task.pickup),
  });
  const pairs = lengths
    .flatMap((row, vehicle) => row.map((length, task) => ({ vehicle, task, length })))
    .filter((pair) => pair.length !== null)
    .sort((a, b) => a.length - b.length);
  const assigned = vehicles.map(() => null);
  for (const { vehicle, task, length } of pairs) {
    if (!assigned[vehicle] && !assigned.includes(tasks[task])) {
      assigned[vehicle] = tasks[task];
      console.log(`${vehicles[vehicle].id} takes task ${task}, ${length.toFixed(1)} m away`);
    }
  }
  // A vehicle without a task is planned too, so that the others drive round it.
  return assigned.map((task, i) => task ?? { pickup: vehicles[i].start, dropoff: vehicles[i].start });
}

/** Executes a fleet plan by its `waitFor` alone, never by its times. Gives the number of messages. */
async function drive(post, mqtt, leg, plan) {
  const robots = new Map(plan.robots.map(({ id, path }) => [
    id,
    // `reached` and `released` are indices into the path.
    { id, path, orderId: `${id}-${leg}`, sequenceIds: sequenceIds(path), reached: -1, released: -1, updates: 0 },
  ]));
  let fault;
  const subscription = await mqtt.subscribe(vda.Topic.State, {}, (state) => {
    const robot = robots.get(state.serialNumber);
    if (state.errors.length > 0) fault = new Error(`${state.serialNumber}: ${JSON.stringify(state.errors)}`);
    // Until a vehicle takes the first node of a new order, it still reports the last of the old one.
    if (robot && state.lastNodeId.startsWith(`${robot.orderId}-`)) {
      robot.reached = robot.sequenceIds.lastIndexOf(state.lastNodeSequenceId);
    }
  });

  const mayLeave = (point) => (point.waitFor ?? []).every((other) => robots.get(other.robot).reached >= other.point);
  const all = [...robots.values()];
  while (all.some((robot) => robot.reached < robot.path.length - 1)) {
    if (fault) throw fault;
    for (const robot of all) {
      const from = Math.max(robot.released, 0);
      let to = from;
      while (to < robot.path.length - 1 && mayLeave(robot.path[to])) to++;
      if (to > robot.released) {
        // An update begins at the decision point, the last node that was released.
        const { headerId, timestamp, ...order } = await post("/v1/orders", {
          version: "2.0",
          ...agvId(robot.id),
          mapId: mapName,
          orderId: robot.orderId,
          orderUpdateId: robot.updates++,
          path: robot.path.slice(from),
          firstSequenceId: robot.sequenceIds[from],
          releasedNodes: to - from + 1,
        });
        await mqtt.publish(vda.Topic.Order, agvId(robot.id), order); // The client adds its own header.
        robot.released = to;
      }
    }
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  await mqtt.unsubscribe(subscription);
  return all.reduce((sum, robot) => sum + robot.updates, 0);
}

/** The sequence id of each point's node. A wait repeats a point, and the two share a node. */
function sequenceIds(path) {
  let id = 0;
  return path.map((point, i) => (i > 0 && (point.x !== path[i - 1].x || point.y !== path[i - 1].y) ? (id += 2) : id));
}
