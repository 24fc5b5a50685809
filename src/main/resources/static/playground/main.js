// Starts the playground. Each module wires itself to the page and to the state as it is imported.

import './controls.js';
import './vehicles.js';
import './stops.js';
import './obstacles.js';
import './editor.js';
import './fleet.js';
import './layers.js';
import './planning.js';
import './route.js';
import './player.js';
import './shift.js';
import './share.js';
import './upload.js';
import { asProblem, getJson } from './api.js';
import { byId } from './dom.js';
import { askForKey } from './key.js';
import { openLink } from './link.js';
import { refusal } from './result.js';
import { state, update } from './state.js';

async function start() {
  try {
    update({ algorithms: await getJson('v1/algorithms') });
    openLink();
  } catch (error) {
    byId('result').replaceChildren(...refusal(asProblem(error)));
  }
}

byId('key-open').onclick = async () => {
  if (await askForKey('Needed only where the service has keys. It is kept until this tab closes.') && !state.site) start();
};
start();
