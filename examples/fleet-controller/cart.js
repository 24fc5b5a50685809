// A long cart must face north, but a post stands where its nose would swing. The path turns the long
// way round, and so must the order. It is judged by nothing but the poses that the vehicle reports.
import { setTimeout as sleep } from "node:timers/promises";
import vda from "vda-5050-lib";
import { agvId, mapName } from "./site.js";

const [BACK, FRONT, SIDE] = [-0.3, 0.9, 0.3];
const pole = { type: "circle", x: 3.55, y: 3.55, radius: 0.1 };
const cart = { id: "cart", start: { x: 3, y: 3 }, realSpeed: 1 };
const path = [...[0, -0.5, 1, 0.5].map((turns) => ({ ...cart.start, theta: turns * Math.PI })), { x: 3, y: 4.5, theta: Math.PI / 2 }];
const job = {
  version: "2.0",
  ...agvId(cart.id),
  orderId: "turn",
  vehicleMapId: mapName,
  map: { size: { x: 6, y: 6 }, resolution: 0.05, obstacles: [pole] },
  robot: { footprint: [[BACK, -SIDE], [FRONT, -SIDE], [FRONT, SIDE], [BACK, SIDE]].map(([x, y]) => ({ x, y })) },
};

/** Sends an order that ends in mid-turn, and then the update. Prints the verdict or throws. */
export async function turnBesidePost(post, mqtt, startVehicle) {
  const poses = [path[0]];
  let state;
  await mqtt.subscribe(vda.Topic.State, agvId(cart.id), (reported) => {
    state = reported;
    if (state.agvPosition) poses.push(state.agvPosition);
  });
  await startVehicle(cart);

  const drive = async (more) => {
    const { headerId, timestamp, ...order } = await post("/v1/orders", { ...job, ...more });
    await mqtt.publish(vda.Topic.Order, agvId(cart.id), order);
    const decision = order.nodes.findLast((node) => node.released);
    while (state?.lastNodeId !== decision.nodeId) {
      if (state?.errors.length > 0) throw new Error(`cart: ${JSON.stringify(state.errors)}`);
      await sleep(10);
    }
    return { first: order.nodes[0], decision };
  };
  const { decision } = await drive({ path, releasedNodes: 2 });
  const { first } = await drive({ path: path.slice(1), orderUpdateId: 1, firstSequenceId: decision.sequenceId });
  if (JSON.stringify(first) !== JSON.stringify(decision)) throw new Error("The update changed the decision point.");

  // The virtual vehicle jumps to each heading. A real one turns there the short way, then drives.
  let [turned, gap] = [0, Infinity];
  poses.slice(1).forEach((to, i) => {
    const from = poses[i];
    const turn = Math.atan2(Math.sin(to.theta - from.theta), Math.cos(to.theta - from.theta));
    turned += turn;
    for (let s = 0; s <= 1; s += 1 / 512) {
      const turning = gapToPole(from.x, from.y, from.theta + s * turn);
      gap = Math.min(gap, turning, gapToPole(from.x + s * (to.x - from.x), from.y + s * (to.y - from.y), to.theta));
    }
  });
  if (gap < 0) throw new Error("The cart hit the post.");
  console.log(`The cart turned ${Math.round((turned * 180) / Math.PI)} degrees and passed the post by ${gap.toFixed(3)} m`);
}

function gapToPole(x, y, theta) {
  const ahead = (pole.x - x) * Math.cos(theta) + (pole.y - y) * Math.sin(theta);
  const left = (pole.y - y) * Math.cos(theta) - (pole.x - x) * Math.sin(theta);
  return Math.hypot(Math.max(BACK - ahead, 0, ahead - FRONT), Math.max(Math.abs(left) - SIDE, 0)) - pole.radius;
}
