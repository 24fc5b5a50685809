// The start, the goal and the via points: pins to drag, a knob for each end's heading, and fields for exact values.

import { byId, element, showValue } from './dom.js';
import { settled, spreadPlaces, stationEnd } from './places.js';
import { line, newGroup, pin, pixelsPerMetre, stage, toLatLng, toPoint } from './stage.js';
import { isShown, showFloor, state, update, watch } from './state.js';
import { COLOURS, rounded } from './style.js';
import { addTool } from './tools.js';

const KNOB_PIXELS = 32;
const viaPins = newGroup();
let isDraggingVia = false;

/** A list that sends an end to a station or to another floor of a layout. */
function placePicker(name) {
  const picker = element('select', { id: `${name}-place`, ariaLabel: `Where the ${name} is`, hidden: true });
  picker.onchange = () => {
    const floor = [...state.floors.keys()][picker.selectedIndex];
    const station = state.layout.stations[picker.selectedIndex - state.floors.size];
    showFloor(station?.floor ?? floor);
    update({ [name]: station ? stationEnd(station) : spreadPlaces(2, state.radius).at(name === 'goal' ? 0 : -1) });
  };
  watch(['site'], () => {
    const { floors = [], stations = [] } = state.layout ?? {};
    picker.hidden = floors.length + stations.length < 2;
    picker.replaceChildren(...floors.map(({ id }) => new Option(`A point on ${id}`)), ...stations.map(({ id }) => new Option(id, id)));
  });
  watch([name], () => {
    const station = state.layout?.stations.findIndex(({ id }) => id === state[name].station) ?? -1;
    picker.selectedIndex = station < 0 ? Math.max(0, [...state.floors.keys()].indexOf(state[name].floor)) : state.floors.size + station;
  });
  return picker;
}

function addEnd(name, colour) {
  const group = newGroup();
  const set = (changes) => update({ [name]: { ...state[name], ...changes } });
  const marker = pin(name, { x: 0, y: 0 }, { colour, title: `Drag the ${name}`, zIndexOffset: 1000 });
  const knob = pin('knob', { x: 0, y: 0 }, { size: 22, title: 'Drag to set the heading; double-click to free it' });
  const arm = line([], { color: COLOURS.dark });
  let turning = false;

  const field = (key, factor) => element('input', {
    type: 'number', step: 'any', id: `${name}-${key}`, ariaLabel: `${name} ${key}`, placeholder: key === 'theta' ? 'any' : '',
    oninput: ({ target }) => {
      const unnamed = key === 'theta' ? {} : { station: undefined, node: undefined };
      if (target.value !== '') set({ ...unnamed, [key]: rounded(target.valueAsNumber * factor, 6) });
      else if (key === 'theta') set({ theta: undefined });
    },
  });
  const fields = { x: field('x', 1), y: field('y', 1), theta: field('theta', Math.PI / 180) };
  byId('poses').append(element('b', { className: name }, name[0].toUpperCase() + name.slice(1)), ...Object.values(fields), placePicker(name));

  function draw() {
    const pose = state[name];
    if (!pose) return;
    const isSet = pose.theta !== undefined;
    showValue(fields.x, pose.x);
    showValue(fields.y, pose.y);
    showValue(fields.theta, isSet ? rounded(pose.theta * 180 / Math.PI, 1) : '');
    if (state.mode !== 'plan' || !isShown(pose)) {
      group.clearLayers();
      return;
    }
    const reach = KNOB_PIXELS / pixelsPerMetre();
    // An idle knob points inwards, so that it stays on screen.
    const angle = pose.theta ?? (pose.x > stage.getCenter().lng ? Math.PI : 0);
    const tip = toLatLng({ x: pose.x + reach * Math.cos(angle), y: pose.y + reach * Math.sin(angle) });
    marker.setLatLng(toLatLng(pose));
    if (!turning) knob.setLatLng(tip);
    arm.setLatLngs([toLatLng(pose), tip]).setStyle({ weight: isSet ? 2.5 : 1, opacity: isSet ? 1 : 0.4, dashArray: isSet ? null : '2 3' });
    [arm, knob, marker].forEach((layer) => group.addLayer(layer));
    knob.getElement().classList.toggle('unset', !isSet);
  }

  marker.on('drag', ({ latlng }) => update({ [name]: { ...settled(toPoint(latlng)), theta: state[name].theta } }));
  marker.on('dragend', draw);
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
  watch([name, 'mode', 'floor'], draw);
}

function drawVia() {
  // A pin that is being dragged must not be replaced.
  if (isDraggingVia) return;
  viaPins.clearLayers();
  if (state.mode !== 'plan') return;
  state.via.forEach((point, index) => isShown(point) && pin('via', point, { label: index + 1, title: 'Drag to move; double-click to remove' })
    .on('dragstart', () => { isDraggingVia = true; })
    .on('drag', ({ latlng }) => update({ via: state.via.with(index, settled(toPoint(latlng))) }))
    .on('dragend', ({ target }) => {
      isDraggingVia = false;
      target.setLatLng(toLatLng(state.via[index]));
    })
    .on('dblclick', () => update({ via: state.via.toSpliced(index, 1) }))
    .addTo(viaPins));
}

addTool('via', '+ Via point', {
  hint: 'Click where the robot should pass.',
  when: () => state.mode === 'plan',
  use: (point) => update({ via: [...state.via, settled(point)] }),
});
watch(['via', 'mode', 'floor'], drawVia);
addEnd('start', COLOURS.green);
addEnd('goal', COLOURS.vermilion);
