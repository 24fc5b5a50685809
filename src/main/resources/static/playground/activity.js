// Shows work that takes a while, and lets the user cancel it.

import { byId } from './dom.js';

const QUIET_MILLIS = 300;
const PATIENCE_MILLIS = 1000;
const running = new Set();
let ticker = null;

function show() {
  const job = [...running].find(({ since }) => performance.now() - since > QUIET_MILLIS);
  byId('activity').hidden = !job;
  if (job) byId('activity-text').textContent = `${job.label} · ${((performance.now() - job.since) / 1000).toFixed(1)} s`;
  document.querySelector('main').ariaBusy = running.size > 0;
  if (running.size) {
    ticker ??= setInterval(show, 100);
  } else {
    clearInterval(ticker);
    ticker = null;
  }
}

/**
 * Runs one kind of work, one at a time, so that a drag does not flood the service. Of the calls
 * that come meanwhile only the last is run. Work that has taken long is dropped for it.
 */
export class Lane {
  #job = null;
  #next = null;

  /** The work is an async function of an AbortSignal. */
  run(label, work) {
    this.#next = { label, work };
    if (!this.#job) this.#advance();
    else if (performance.now() - this.#job.since > PATIENCE_MILLIS) this.#job.controller.abort();
  }

  /** Whether newer work is waiting. */
  get isBehind() {
    return this.#next !== null;
  }

  cancel() {
    this.#next = null;
    this.#job?.controller.abort();
  }

  async #advance() {
    const job = { ...this.#next, lane: this, since: performance.now(), controller: new AbortController() };
    this.#next = null;
    this.#job = job;
    running.add(job);
    show();
    try {
      await job.work(job.controller.signal);
    } finally {
      running.delete(job);
      this.#job = null;
      if (this.#next) this.#advance();
      show();
    }
  }
}

byId('cancel').onclick = () => running.forEach((job) => job.lane.cancel());
