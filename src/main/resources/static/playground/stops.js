// The start, the goal and the via points: pins to drag, a knob for each end's heading, and fields for exact values.

import { byId, element, showValue } from './dom.js';
import { line, newGroup, pin, pixelsPerMetre, stage, toLatLng, toPoint } from './stage.js';
import { state, update, watch } from './state.js';
import { COLOURS, rounded } from './style.js';

const KNOB_PIXELS = 32;
const ends = newGroup();
const viaPins = newGroup();

function addEnd(name, colour) {
  const set = (changes) => update({ [name]: { ...state[name], ...changes } });
  const marker = pin(name, { x: 0, y: 0 }, { colour, title: `Drag the ${name}`, zIndexOffset: 1000 });
  const knob = pin('knob', { x: 0, y: 0 }, { size: 22, title: 'Drag to set the heading; double-click to free it' });
  const arm = line([], { color: COLOURS.dark });
  let turning = false;

  const field = (key, factor) => element('input', {
    type: 'number', step: 'any', id: `${name}-${key}`, ariaLabel: `${name} ${key}`, placeholder: key === 'theta' ? 'any' : '',
    oninput: ({ target }) => {
      if (target.value !== '') set({ [key]: rounded(target.valueAsNumber * factor, 6) });
      else if (key === 'theta') set({ theta: undefined });
    },
  });
  const fields = { x: field('x', 1), y: field('y', 1), theta: field('theta', Math.PI / 180) };
  byId('poses').append(element('b', { className: name }, name[0].toUpperCase() + name.slice(1)), ...Object.values(fields));

  function draw() {
    const pose = state[name];
    if (!pose || state.mode !== 'single') return;
    const isSet = pose.theta !== undefined;
    const reach = KNOB_PIXELS / pixelsPerMetre();
    // An idle knob points inwards, so that it stays on screen.
    const angle = pose.theta ?? (pose.x > stage.getCenter().lng ? Math.PI : 0);
    const tip = toLatLng({ x: pose.x + reach * Math.cos(angle), y: pose.y + reach * Math.sin(angle) });
    marker.setLatLng(toLatLng(pose));
    if (!turning) knob.setLatLng(tip);
    arm.setLatLngs([toLatLng(pose), tip]).setStyle({ weight: isSet ? 2.5 : 1, opacity: isSet ? 1 : 0.4, dashArray: isSet ? null : '2 3' });
    [arm, knob, marker].forEach((layer) => ends.addLayer(layer));
    knob.getElement().classList.toggle('unset', !isSet);
    showValue(fields.x, pose.x);
    showValue(fields.y, pose.y);
    showValue(fields.theta, isSet ? rounded(pose.theta * 180 / Math.PI, 1) : '');
  }

  marker.on('drag', ({ latlng }) => set(toPoint(latlng)));
  knob.on('drag', ({ latlng }) => {
    turning = true;
    set({ theta: rounded(Math.atan2(latlng.lat - state[name].y, latlng.lng - state[name].x)) });
  });
  knob.on('dragend', () => {
    turning = false;
    draw();
  });
  knob.on('dblclick', () => set({ theta: undefined }));
  stage.on('zoomend', draw);
  watch([name, 'mode'], draw);
}

function drawVia(changes) {
  const points = state.mode === 'single' ? state.via : [];
  // A pin that is being dragged must not be replaced.
  if (!changes.mode && viaPins.getLayers().length === points.length) return;
  viaPins.clearLayers();
  points.forEach((point, index) => pin('via', point, { label: index + 1, title: 'Drag to move; double-click to remove' })
    .on('drag', ({ latlng }) => update({ via: state.via.with(index, toPoint(latlng)) }))
    .on('dblclick', () => update({ via: state.via.toSpliced(index, 1) }))
    .addTo(viaPins));
}

watch(['mode'], () => ends.clearLayers());
watch(['via', 'mode'], drawVia);
addEnd('start', COLOURS.green);
addEnd('goal', COLOURS.vermilion);
