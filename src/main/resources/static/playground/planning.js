// Plans again whenever the request changes.

import { Lane } from './activity.js';
import { currentRequest, send } from './requests.js';
import { INPUTS, state, update, watch } from './state.js';

const lane = new Lane();

export function plan() {
  if (!state.map) return;
  lane.run(state.mode === 'fleet' ? 'Planning the fleet' : `Planning with ${state.algorithm}`, async (signal) => {
    const outcome = await send(currentRequest(), signal);
    // During a drag each answer is a little behind, and is still worth showing. One that was dropped is not.
    if (!(signal.aborted && lane.isBehind)) update({ outcome });
  });
}

watch([...INPUTS, 'trace'], (changes) => {
  if (changes.map || changes.mode || changes.algorithm) lane.cancel();
  plan();
});
