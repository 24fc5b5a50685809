// Plans again whenever the request changes.

import { Lane } from './activity.js';
import { chosenAlgorithm } from './offers.js';
import { currentRequest, send } from './requests.js';
import { INPUTS, state, update, watch } from './state.js';

const lane = new Lane();

export function plan() {
  if (!state.site || !(state.mode === 'plan' || (state.mode === 'fleet' && state.robots.length))) return;
  const { site, mode } = state;
  const label = mode === 'fleet' ? 'Planning the fleet' : `Planning${chosenAlgorithm() && ` with ${chosenAlgorithm()}`}`;
  lane.run(label, async (signal) => {
    const outcome = await send(currentRequest(), signal);
    // During a drag each answer is a little behind, and is still worth showing. One that was dropped is not.
    if (!(signal.aborted && lane.isBehind) && site === state.site && mode === state.mode) update({ outcome });
  });
}

watch(INPUTS, (changes) => {
  if (['site', 'mode', 'algorithm'].some((key) => key in changes)) lane.cancel();
  plan();
});
