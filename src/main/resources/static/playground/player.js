// Plays timed paths, a trajectory or a fleet's, on a time slider over a plot of their speeds.

import * as L from './leaflet.js';
import { byId, svgElement } from './dom.js';
import { line, newGroup, toLatLng } from './stage.js';
import { state, watch } from './state.js';
import { COLOURS, series } from './style.js';

const slider = byId('time');
const group = newGroup();
const cursor = svgElement('path', { stroke: COLOURS.dark });
let tracks = [];
let frame = null;

/** The pose and the speed at a time. A robot stands still before its path and after it. */
function poseAt(path, time) {
  const next = path.findIndex(({ t }) => t > time);
  if (next <= 0) return { ...path.at(next), v: 0 };
  const [from, to] = [path[next - 1], path[next]];
  const share = (time - from.t) / (to.t - from.t);
  return { ...from, x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** Pairs of time and speed. A fleet's robots hold one speed from point to point. */
function speeds(path) {
  if (path[0].v !== undefined) return path.map(({ t, v }) => [t, v]);
  const steps = path.slice(1).flatMap((to, i) => {
    const from = path[i];
    const speed = Math.hypot(to.x - from.x, to.y - from.y) / (to.t - from.t) || 0;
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

function seek(time) {
  slider.value = time;
  const poses = tracks.map(({ path, radius, disc, nose }) => {
    const pose = poseAt(path, time);
    const tip = { x: pose.x + radius * Math.cos(pose.theta), y: pose.y + radius * Math.sin(pose.theta) };
    disc.setLatLng(toLatLng(pose));
    if (pose.theta !== undefined) nose.setLatLngs([pose, tip].map(toLatLng));
    return pose;
  });
  cursor.setAttribute('d', `M${1000 * time / slider.max} 0V100`);
  byId('clock').value = `${time.toFixed(1)} s${poses.length === 1 ? `\n${poses[0].v.toFixed(2)} m/s` : ''}`;
}

function pause() {
  cancelAnimationFrame(frame);
  frame = null;
  byId('play').textContent = 'Play';
}

function play() {
  const end = Number(slider.max);
  let time = slider.valueAsNumber < end - 1e-6 ? slider.valueAsNumber : 0;
  let before = null;
  const step = (now) => {
    time = Math.min(end, time + (now - (before ?? now)) / 1000 * byId('pace').value);
    before = now;
    seek(time);
    if (time < end) frame = requestAnimationFrame(step);
    else pause();
  };
  byId('play').textContent = 'Pause';
  frame = requestAnimationFrame(step);
}

watch(['outcome', 'comparison'], () => {
  pause();
  group.clearLayers();
  const { request, reply } = (!state.comparison && state.outcome) || {};
  const paths = (reply?.robots ?? [reply]).map((robot) => robot?.path).filter((path) => path?.[0].t !== undefined);
  const end = Math.max(0, ...paths.map((path) => path.at(-1).t));
  byId('player').hidden = end === 0;
  if (end === 0) return;
  const { radius } = request.body.robot ?? request.body.robots[0];
  tracks = paths.map((path, i) => ({
    path,
    radius,
    disc: L.circle([0, 0], { radius, color: COLOURS.dark, weight: 2, fillColor: series(i).color, fillOpacity: 1, interactive: false, className: 'robot' }).addTo(group),
    nose: line([], { color: '#fff', weight: 2 }).addTo(group),
  }));
  slider.max = end;
  plot(end);
  seek(0);
});

byId('play').onclick = () => (frame ? pause() : play());
slider.oninput = () => {
  pause();
  seek(slider.valueAsNumber);
};
