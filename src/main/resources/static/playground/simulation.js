// Simulated robots that run errands. They drive what /v1/traffic releases, and nothing else.

import { between, distance, distanceToLine, distanceToShape } from './geometry.js';

const RATE_WINDOW_SECONDS = 60;
const TRIES = 30;

/** A linear congruential generator, so that a link starts the same shift. */
function seededRandom(seed) {
  let value = seed;
  return (below) => {
    value = (Math.imul(value, 1664525) + 1013904223) >>> 0;
    return Math.floor(value / 2 ** 32 * below);
  };
}

export class Simulation {
  robots = [];
  /** Seconds of the shift so far. */
  time = 0;
  /** The time at which each errand was done. */
  arrivals = [];
  memo;
  /** Rises when robots give up released points. A reply to an earlier call would continue from those, so it must be dropped. */
  epoch = 0;
  #random = seededRandom(1);

  /** Puts robots on the places, fewer than `size` if there is no room. Errands lead to the goals. */
  constructor({ size, radius, speed, places, goals, lifts }) {
    Object.assign(this, { radius, speed, goals, lifts });
    const left = [...places];
    while (this.robots.length < size && left.length) {
      const [{ x, y, floor }] = left.splice(this.#random(left.length), 1);
      if (this.robots.some(({ position }) => distance(position, { x, y }) < 3 * radius)) continue;
      this.robots.push({ id: `r${this.robots.length + 1}`, position: { x, y, floor }, released: [], state: 'idle', halted: false, riding: 0 });
    }
    this.robots.forEach((robot) => this.#assign(robot));
  }

  /** Errands a minute, over the last minute of the shift. */
  get rate() {
    const span = Math.min(this.time, RATE_WINDOW_SECONDS);
    return span && 60 * (this.arrivals.length - 1 - this.arrivals.findLastIndex((time) => time < this.time - span)) / span;
  }

  /** Gives a robot a goal, if possible one that is not where it stands and that no other robot has. */
  #assign(robot) {
    const isApart = (a, b) => !b || a.floor !== b.floor || distance(a, b) > 3 * this.radius;
    const options = Array.from({ length: TRIES }, () => this.goals[this.#random(this.goals.length)]).filter((goal) => isApart(goal, robot.position));
    robot.goal = options.find((goal) => this.robots.every((other) => isApart(goal, other.halted ? other.position : other.goal))) ?? options[0];
  }

  apply({ memo, robots }) {
    this.memo = memo;
    robots.forEach(({ state, release, problem }, i) => {
      const robot = this.robots[i];
      robot.released.push(...release);
      Object.assign(robot, { state, problem });
      if (robot.halted) return;
      if (state === 'arrived') this.arrivals.push(this.time);
      if (state === 'arrived' || state === 'blocked') this.#assign(robot);
    });
  }

  advance(seconds) {
    this.time += seconds;
    this.robots.forEach((robot) => this.#drive(robot, seconds));
  }

  #drive(robot, seconds) {
    for (let left = seconds; robot.released.length;) {
      const [next] = robot.released;
      const needed = next.lift ? this.lifts.find(({ id }) => id === next.lift).seconds - robot.riding : distance(robot.position, next) / this.speed;
      if (needed > left) {
        if (next.lift) robot.riding += left;
        else robot.position = { ...robot.position, ...between(robot.position, next, left / needed) };
        return;
      }
      left -= needed;
      Object.assign(robot, { position: { x: next.x, y: next.y, floor: next.floor }, riding: 0 });
      robot.released.shift();
    }
  }

  #stop(robot) {
    Object.assign(robot, { released: [], riding: 0 });
    this.epoch += 1;
  }

  toggleHalt(robot) {
    robot.halted = !robot.halted;
    this.#stop(robot);
  }

  #on({ floor }) {
    return this.robots.filter(({ position }) => floor === undefined || position.floor === floor);
  }

  /** Whether a polygon can be put down without touching a robot. */
  hasRoomFor(shape) {
    return this.#on(shape).every(({ position }) => distanceToShape(position, shape) > this.radius + 0.02);
  }

  /** Stops the robots whose released points may lead into a new polygon, as their own sensors would. */
  brakeFor(shape) {
    const reach = this.radius + distance(shape.points[0], shape.points[2]);
    this.#on(shape).filter(({ position, released }) => distanceToLine(shape.points[0], [position, ...released]) < reach).forEach((robot) => this.#stop(robot));
    this.epoch += 1;
  }
}
