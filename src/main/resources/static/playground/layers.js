// The layers that can be switched on under the path. All but the trace depend on the map and the radius alone.

import { Lane } from './activity.js';
import { asProblem, getJson, mapPath } from './api.js';
import { drawPassages, drawRegions, drawRoadmap } from './artifacts.js';
import { fetchPicture, pictureLayer } from './cells.js';
import { byId, chip, element, problemItem } from './dom.js';
import { newGroup } from './stage.js';
import { state, update, watch } from './state.js';

/** Loads an artifact, with the parameters on screen if the chosen algorithm is the one that builds it. */
const artifact = (name, algorithm, draw) => async (map, query, signal) => {
  const parameters = state.algorithm === algorithm ? state.parameters : {};
  return draw(await getJson(mapPath(map.ref, `/${name}?${new URLSearchParams({ ...parameters, ...query })}`), signal));
};

async function clearance(map, query, signal) {
  const picture = await fetchPicture(map, { ...query, layers: 'clearance' }, signal);
  return { layers: [pictureLayer(map, picture)], legend: "Deeper blue is farther from walls; yellow is too tight for the robot's centre." };
}

function addLayer(name, label, load) {
  const group = newGroup();
  const lane = new Lane();
  const box = chip(name, label, { onchange: refresh });
  const message = element('li', { className: 'legend', hidden: true });
  let shown = message;

  function show(layers, item) {
    group.clearLayers();
    layers.forEach((layer) => group.addLayer(layer));
    shown.replaceWith(item);
    shown = item;
  }

  function refresh(changes) {
    if (changes.map || !box.control.checked) {
      lane.cancel();
      show([], message);
    }
    if (!box.control.checked || !state.map?.ref) return;
    lane.run(`Building the ${name} layer`, async (signal) => {
      try {
        const { layers, legend } = await load(state.map, { radius: state.radius, allowUnknown: state.options.allowUnknown ?? false }, signal);
        if (!signal.aborted) show(layers, element('li', { className: 'legend' }, legend));
      } catch (error) {
        if (!signal.aborted) show([], problemItem(asProblem(error)));
      }
    });
  }

  byId('layers').append(box);
  byId('layer-messages').append(message);
  watch(['map', 'radius', 'options', 'parameters'], refresh);
}

addLayer('passages', 'Passages', artifact('passages', 'mis-birrt', drawPassages));
addLayer('regions', 'Regions', artifact('regions', 'hierarchical-sirrt-star', drawRegions));
addLayer('roadmap', 'Roadmap', artifact('roadmap', 'apf-prm', drawRoadmap));
addLayer('clearance', 'Clearance', clearance);

const trace = chip('trace', 'Search trace', { onchange: ({ target }) => update({ trace: target.checked }) });
watch(['mode', 'trace'], () => {
  trace.hidden = state.mode !== 'plan';
  trace.control.checked = state.trace;
});
byId('layers').append(trace);
