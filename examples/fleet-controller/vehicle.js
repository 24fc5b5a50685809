// The controller's record of one vehicle: what it was given, and the orders that tell it so.
import { randomUUID } from "node:crypto";
import { Unavailable } from "./narrows.js";

const RESEND_MS = 300;

export class Vehicle {
  /** Released and not yet reached. Each is { point }, with its node's ids once it is in an order. */
  #ahead = [];
  /** The last order that was made, the point where it ends, and whether the vehicle has it. */
  #order;
  #decisionPoint;
  #confirmed = true;
  #sentAt = 0;
  resent = 0;

  /** `writeOrder` calls /v1/orders, and `publish` sends an order to this vehicle. */
  constructor({ id, radius, maxSpeed }, writeOrder, publish) {
    Object.assign(this, { id, radius, maxSpeed, writeOrder, publish });
  }

  /** Its part of a traffic request. A point counts from its release, even if its order is lost. */
  get claim() {
    const { id, radius, maxSpeed, position } = this;
    return { id, radius, maxSpeed, position, released: this.#ahead.map(({ point }) => point) };
  }

  append(release) {
    this.#ahead.push(...release.map((point) => ({ point })));
  }

  /** Takes position and progress from one state message, so that the two always agree. */
  onState({ agvPosition, orderId, orderUpdateId, nodeStates }) {
    if (!agvPosition) return;
    this.position = { x: agvPosition.x, y: agvPosition.y, floor: agvPosition.mapId };
    if (orderId !== this.#order?.orderId) return;
    this.#confirmed ||= orderUpdateId === this.#order.orderUpdateId;
    // lastNodeSequenceId would not do: just after a new order it is still that of the old one.
    const next = nodeStates[0]?.sequenceId ?? Infinity;
    this.#ahead = this.#ahead.filter((entry) => !(entry.orderUpdateId <= orderUpdateId && entry.sequenceId < next));
  }

  /** Sends what is due. An update builds on the one before, so only one is on its way at a time. */
  async sendOrders() {
    if (this.#confirmed) {
      if (!(await this.#nextOrder())) return;
    } else if (Date.now() - this.#sentAt < RESEND_MS) {
      return;
    } else {
      this.resent++; // A vehicle ignores an order that it already has.
    }
    this.#sentAt = Date.now();
    await this.publish(this.#order);
  }

  /** Makes an order of the points that are in none yet. Gives whether it did. */
  async #nextOrder() {
    const fresh = this.#ahead.filter((entry) => entry.sequenceId === undefined);
    if (fresh.length === 0) return false;
    const isUpdate = fresh.length < this.#ahead.length;
    let order;
    try {
      order = await this.writeOrder({
        ...(isUpdate ? this.#continuation() : { orderId: randomUUID() }),
        robot: { radius: this.radius, maxSpeed: this.maxSpeed },
        path: [isUpdate ? this.#decisionPoint : this.position, ...fresh.map(({ point }) => point)],
        allowedDeviation: 0, // The room beside the path may be another vehicle's.
      });
    } catch (error) {
      if (error instanceof Unavailable) return false;
      throw new Error(`${this.id}: ${error.message}`);
    }
    // The nodes take the points' place. They trace the same line, but an order adds a node where a
    // speed limit begins, and leaves out those in the middle of a straight lane.
    const nodes = order.nodes.slice(1).map(({ sequenceId, nodePosition: { x, y, mapId } }) => ({
      point: { x, y, floor: mapId },
      orderUpdateId: order.orderUpdateId,
      sequenceId,
    }));
    this.#ahead.splice(-fresh.length, fresh.length, ...nodes);
    [this.#order, this.#decisionPoint, this.#confirmed] = [order, fresh.at(-1).point, false];
    return true;
  }

  /** An update begins with the last node of the order before it. */
  #continuation() {
    const { orderId, orderUpdateId, nodes } = this.#order;
    const { nodeId, sequenceId, nodePosition } = nodes.at(-1);
    return {
      orderId,
      orderUpdateId: orderUpdateId + 1,
      firstNodeId: nodeId,
      firstSequenceId: sequenceId,
      firstNodePosition: nodePosition,
    };
  }
}
