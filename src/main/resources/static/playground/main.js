// Starts the playground. Each module wires itself to the page and to the state as it is imported.

import './curl.js';
import './fleet.js';
import './layers.js';
import './planning.js';
import './player.js';
import './stops.js';
import './tools.js';
import { asProblem, getJson } from './api.js';
import { offerRivals } from './compare.js';
import { offerAlgorithms } from './controls.js';
import { byId } from './dom.js';
import { askForKey } from './key.js';
import { openFirstMap } from './library.js';
import { refusal } from './result.js';
import { state } from './state.js';

async function start() {
  try {
    const algorithms = await getJson('v1/algorithms');
    offerAlgorithms(algorithms);
    offerRivals(algorithms);
    openFirstMap();
  } catch (error) {
    byId('result').replaceChildren(...refusal(asProblem(error)));
  }
}

byId('key-open').onclick = async () => {
  if (await askForKey('Needed only where the service has keys. It is kept until this tab closes.') && !state.map) start();
};
start();
