// The fleet controller: hands out errands, asks Narrows what each vehicle may drive, and passes it on.
import { setTimeout as sleep } from "node:timers/promises";
import vda from "vda-5050-lib";
import { Unavailable } from "./narrows.js";
import { Vehicle } from "./vehicle.js";

const CALL_EVERY_MS = 100;
const LOOKAHEAD_SECONDS = 4;
const WORK_MS = 500;
const PATIENCE_MS = 3000;

export class Controller {
  /** Each is { vehicle, errand, busyUntil, blockedSince, done }. */
  fleet = [];
  calls = 0;
  #memo;
  #away = false;
  #warned = new Set();

  /**
   * @param narrows calls the service
   * @param mqtt a started MasterControlClient
   * @param site `world` goes into every request, and `nextErrand` gives a goal other than the last
   */
  constructor(narrows, mqtt, site) {
    Object.assign(this, { narrows, mqtt, site });
  }

  /** Takes charge of a vehicle: { agvId, radius, maxSpeed }. */
  async add({ agvId, radius, maxSpeed }) {
    const vehicle = new Vehicle(
      { id: agvId.serialNumber, radius, maxSpeed },
      (body) => this.narrows("/v1/orders", { ...this.site.world, version: "2.0", ...agvId, ...body }),
      // The client adds a header of its own.
      ({ headerId, timestamp, ...order }) => this.mqtt.publish(vda.Topic.Order, agvId, order),
    );
    this.fleet.push({ vehicle, errand: this.site.nextErrand(), busyUntil: 0, done: 0 });
    await this.mqtt.subscribe(vda.Topic.State, agvId, (state) => vehicle.onState(state));
  }

  /** Runs until the service refuses a request. */
  async run() {
    // A vehicle that has not reported could be anywhere, so nobody drives before all have.
    while (this.fleet.some(({ vehicle }) => !vehicle.position)) await sleep(CALL_EVERY_MS);
    for (;;) {
      const pause = sleep(CALL_EVERY_MS);
      await this.#step();
      await Promise.all(this.fleet.map(({ vehicle }) => vehicle.sendOrders()));
      await pause;
    }
  }

  /** One traffic call. While the service is away, vehicles drive what they have, and then stand. */
  async #step() {
    let reply;
    try {
      reply = await this.narrows("/v1/traffic", {
        ...this.site.world,
        lookahead: LOOKAHEAD_SECONDS,
        memo: this.#memo,
        robots: this.fleet.map(({ vehicle, errand, busyUntil }) => ({
          ...vehicle.claim,
          ...(Date.now() < busyUntil ? { halted: true } : { goal: errand }),
        })),
      });
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      if (!this.#away) console.log(`Narrows is away (${error.message}). The vehicles finish their orders.`);
      this.#away = true;
      return;
    }
    if (this.#away) console.log("Narrows is back.");
    this.#away = false;
    this.calls++;
    this.#memo = reply.memo;
    for (const { code, message } of reply.warnings) {
      if (!this.#warned.has(code)) console.log(`${code}: ${message}`);
      this.#warned.add(code);
    }
    reply.robots.forEach((instruction, i) => this.#follow(this.fleet[i], instruction));
  }

  #follow(member, { id, state, release, problem }) {
    member.vehicle.append(release);
    // Being blocked often passes, as when another vehicle is at work on the station.
    member.blockedSince = state === "blocked" ? (member.blockedSince ?? Date.now()) : undefined;
    const place = member.errand.station ?? member.errand.node;
    if (state === "arrived") {
      console.log(`${id} is at ${place}`);
      member.done++;
      member.busyUntil = Date.now() + WORK_MS;
    } else if (Date.now() - member.blockedSince > PATIENCE_MS) {
      console.log(`${id} gives up on ${place}: ${problem.detail}`);
      member.blockedSince = undefined;
    } else {
      return;
    }
    member.errand = this.site.nextErrand(member.errand);
  }
}
