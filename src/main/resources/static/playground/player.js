// Plays timed paths, a robot's or a fleet's, on a time slider over a plot of their speeds.

import { byId, svgElement } from './dom.js';
import { distance, placed, poseAt, reachOf } from './geometry.js';
import { area, line, newGroup, toLatLng } from './stage.js';
import { isShown, showFloor, state, watch } from './state.js';
import { COLOURS, series } from './style.js';

const slider = byId('time');
const group = newGroup();
const cursor = svgElement('path', { stroke: COLOURS.dark });
let tracks = [];
let walkers = [];
let frame = null;

/** Pairs of time and speed. A fleet's robots hold one speed from point to point. */
function speeds(path) {
  if (path[0].v !== undefined) return path.map(({ t, v }) => [t, v]);
  const steps = path.slice(1).flatMap((to, i) => {
    const from = path[i];
    const speed = (!to.lift && distance(from, to) / (to.t - from.t)) || 0;
    return [[from.t, speed], [to.t, speed]];
  });
  return [...steps, [path.at(-1).t, 0]];
}

function plot(end) {
  const curves = tracks.map(({ path }) => speeds(path));
  const [least, most] = curves.flat().reduce(([low, high], [, v]) => [Math.min(low, v), Math.max(high, v)], [0, 1e-9]);
  const place = ([t, v]) => `${1000 * t / end},${95 - 88 * (v - least) / (most - least)}`;
  byId('speed').replaceChildren(
    ...curves.map((curve, i) => svgElement('polyline', { points: curve.map(place).join(' '), stroke: series(i).color })), cursor);
  byId('speed-scale').textContent = `speed, up to ${most.toFixed(2)} m/s`;
}

/** A disc or an outline that follows a path. */
function track(path, { radius, footprint }, fillColor, className) {
  const body = area({ x: 0, y: 0, radius, points: footprint }, { color: COLOURS.dark, weight: 1.5, fillColor, fillOpacity: 1, className });
  const nose = line([], { color: '#fff', weight: 2 });
  const pointer = [{ x: 0, y: 0 }, { x: footprint ? 0.6 * reachOf(footprint) : radius, y: 0 }];
  const moveTo = (pose) => {
    if (footprint) body.setLatLngs(placed(footprint, pose).map(toLatLng));
    else body.setLatLng(toLatLng(pose));
    if (pose.theta !== undefined) nose.setLatLngs(placed(pointer, pose).map(toLatLng));
    [body, nose].forEach((layer) => group[isShown(pose) ? 'addLayer' : 'removeLayer'](layer));
  };
  return { path, moveTo };
}

/** If `follows`, the view goes with a single robot from floor to floor. */
function seek(time, follows) {
  slider.value = time;
  const poses = tracks.map(({ path }) => poseAt(path, time));
  if (follows && poses.length === 1) showFloor(poses[0].floor);
  tracks.forEach(({ moveTo }, i) => moveTo(poses[i]));
  walkers.forEach(({ path, moveTo }) => moveTo(poseAt(path, time)));
  cursor.setAttribute('d', `M${1000 * time / slider.max} 0V100`);
  byId('clock').value = `${time.toFixed(1)} s${poses.length === 1 && !Number.isNaN(poses[0].v) ? `\n${poses[0].v.toFixed(2)} m/s` : ''}`;
}

function pause() {
  cancelAnimationFrame(frame);
  frame = null;
  byId('play').textContent = 'Play';
}

function play(follows) {
  const end = Number(slider.max);
  let time = slider.valueAsNumber < end - 1e-6 ? slider.valueAsNumber : 0;
  let before = null;
  const step = (now) => {
    time = Math.min(end, time + (now - (before ?? now)) / 1000 * byId('pace').value);
    before = now;
    seek(time, follows);
    if (time < end) frame = requestAnimationFrame(step);
    else pause();
  };
  byId('play').textContent = 'Pause';
  frame = requestAnimationFrame(step);
}

watch(['outcome', 'comparison'], () => {
  pause();
  group.clearLayers();
  [tracks, walkers] = [[], []];
  const { request, reply } = (!state.comparison && state.outcome) || {};
  const paths = (reply?.robots ?? [reply]).map((robot) => robot?.path).filter((path) => path?.[0].t !== undefined);
  const end = Math.max(0, ...paths.map((path) => path.at(-1).t));
  byId('player').hidden = end === 0;
  if (end === 0) return;
  const robot = request.body.robot ?? request.body.robots[0];
  tracks = paths.map((path, i) => track(path, robot, series(i).color, 'robot'));
  walkers = (request.body.obstacles ?? []).filter(({ path }) => path).map((walker) => track(walker.path, walker, COLOURS.purple, 'walker'));
  slider.max = end;
  plot(end);
  seek(0);
  if ((robot.footprint || walkers.length) && !matchMedia('(prefers-reduced-motion)').matches) play(false);
});
watch(['floor'], () => tracks.length && seek(slider.valueAsNumber));

byId('play').onclick = () => (frame ? pause() : play(true));
slider.oninput = () => {
  pause();
  seek(slider.valueAsNumber, true);
};
