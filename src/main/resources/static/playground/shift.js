// A live shift: the page is the fleet's controller, and calls /v1/traffic as a real one would.

import { byId, element, figure, problemItem, warningItems } from './dom.js';
import { box, distance } from './geometry.js';
import { openPlaces, stationEnd } from './places.js';
import { send, trafficRequest } from './requests.js';
import { drawShift } from './shift-view.js';
import { Simulation } from './simulation.js';
import { pixelsPerMetre, stage } from './stage.js';
import { isShown, onShownFloor, state, update, watch } from './state.js';
import { duration, rounded } from './style.js';
import { addTool } from './tools.js';

/** In seconds of the shift: the time between calls, and how far the clock may run past the last answered one. */
const CALL_SECONDS = 0.25;
const LEAD_SECONDS = 0.75;
const PICK_PIXELS = 20;
const PALLET = { length: 1.2, width: 0.8 };
const slider = byId('shift-size');
let shift = null;
let frame = null;
let call = null;
let calledAt = 0;
let answeredAt = 0;

export const shiftRequest = () => trafficRequest(shift);

function report({ micros, warnings = [], problem }) {
  const count = (wanted) => shift.robots.filter((robot) => (robot.halted ? 'halted' : robot.state) === wanted).length;
  byId('shift-figures').replaceChildren(
    figure('Errands a minute', Math.round(shift.rate), 'errand-rate'), figure('Done', shift.arrivals.length, 'errands-done'),
    ...['moving', 'waiting', 'halted', 'blocked'].map((name) => figure(name[0].toUpperCase() + name.slice(1), count(name), `shift-${name}`)),
    figure('Shift', `${Math.floor(shift.time)} s`), figure('Last call', micros ? duration(micros) : '…'));
  const blocked = shift.robots.find((robot) => robot.problem);
  byId('shift-messages').replaceChildren(
    ...(shift.robots.length < state.shiftSize ? [element('li', {}, `There is room for only ${shift.robots.length} robots here.`)] : []),
    ...warningItems(warnings),
    ...(blocked ? [element('li', {}, `${blocked.id}: ${blocked.problem.detail}`)] : []),
    ...(problem ? [problemItem({ detail: `${problem.detail} The shift is paused.` })] : []));
  if (problem) byId('shift-messages').scrollIntoView({ block: 'nearest' });
}

async function callService() {
  const { time, epoch } = shift;
  const own = new AbortController();
  const since = performance.now();
  [call, calledAt] = [own, time];
  const { reply, problem } = await send(shiftRequest(), own.signal);
  if (own.signal.aborted) return;
  call = null;
  if (problem) {
    pause();
  } else if (epoch === shift.epoch) {
    shift.apply(reply);
    answeredAt = time;
  } else {
    calledAt = -Infinity;
  }
  report({ micros: 1000 * (performance.now() - since), warnings: reply?.warnings, problem });
}

function pause() {
  cancelAnimationFrame(frame);
  call?.abort();
  [frame, call] = [null, null];
  byId('shift-run').textContent = 'Run';
}

function run() {
  let before = null;
  const step = (now) => {
    // The clock waits for a slow service, so that errands a minute do not depend on the machine.
    const wanted = (now - (before ?? now)) / 1000 * byId('shift-pace').value;
    shift.advance(Math.max(0, Math.min(wanted, answeredAt + LEAD_SECONDS - shift.time)));
    before = now;
    if (!call && shift.time >= calledAt + CALL_SECONDS) callService();
    drawShift(shift);
    frame = requestAnimationFrame(step);
  };
  calledAt = -Infinity;
  byId('shift-run').textContent = 'Pause';
  frame = requestAnimationFrame(step);
}

function restart() {
  pause();
  shift = null;
  slider.value = byId('shift-count').value = state.shiftSize;
  if (state.mode === 'shift' && state.site) {
    const { radius, layout, shiftSize: size } = state;
    const places = openPlaces(radius);
    const goals = layout?.stations.length > size ? layout.stations.map(stationEnd) : places;
    shift = new Simulation({ size, radius, speed: state.options.maxSpeed ?? 1, places, goals, lifts: layout?.lifts });
    answeredAt = -LEAD_SECONDS;
    report({});
    run();
  }
  drawShift(shift);
}

/** Pallets at a point and on a spiral out from it, since one must not land on a robot. */
const palletsNear = ({ x, y }) => Array.from({ length: 200 }, (_, i) => {
  const corner = (side) => ({
    x: rounded(x + 0.15 * Math.sqrt(i) * Math.cos(2.4 * i) + side * PALLET.length / 2),
    y: rounded(y + 0.15 * Math.sqrt(i) * Math.sin(2.4 * i) + side * PALLET.width / 2),
  });
  return onShownFloor(box(corner(-1), corner(1)));
});

addTool('pallet', '+ Pallet', {
  hint: 'Click where the pallet falls. It lands on the nearest spot that is clear of robots.',
  when: () => state.mode === 'shift',
  use(point) {
    const pallet = palletsNear(point).find((each) => shift.hasRoomFor(each));
    if (!pallet) {
      byId('tool-pallet').click();
      byId('hint').textContent = 'Robots fill that place. Click another.';
      return;
    }
    shift.brakeFor(pallet);
    update({ obstacles: [...state.obstacles, pallet] });
  },
});

stage.on('pick', ({ point }) => {
  const gap = ({ position }) => distance(position, point);
  const [robot] = shift?.robots.filter(({ position }) => isShown(position)).sort((a, b) => gap(a) - gap(b)) ?? [];
  if (!robot || (gap(robot) - shift.radius) * pixelsPerMetre() > PICK_PIXELS) return;
  shift.toggleHalt(robot);
  drawShift(shift);
  report({});
});

byId('shift-run').onclick = () => shift && (frame ? pause() : run());
byId('shift-restart').onclick = restart;
slider.oninput = () => { byId('shift-count').value = slider.value; };
slider.onchange = () => update({ shiftSize: slider.valueAsNumber });
watch(['site', 'mode', 'shiftSize', 'radius', 'options'], restart);
watch(['floor'], () => drawShift(shift));
