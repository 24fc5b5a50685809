// Draws one robot's outcome: the path with its swept body and trace, or the place where it does not fit.

import * as L from './leaflet.js';
import { element } from './dom.js';
import { between, distance, placed, reachOf, turn } from './geometry.js';
import { area, lines, newGroup, pathLine, pixelsPerMetre, stage, toLatLng } from './stage.js';
import { isShown, state, watch } from './state.js';
import { COLOURS } from './style.js';

const group = newGroup();
let fitBody = () => {};

/** Rounded down, so that the radius shown really passes. */
export const passingRadius = (problem) => Math.floor(problem.maxRadius * 1000) / 1000;

/** The outline along a path, each time that the vehicle has driven its own length or turned half a radian. */
function drawOutlines(path, footprint) {
  const gap = 2 * reachOf(footprint);
  const poses = [path[0]];
  path.slice(1).forEach((to, i) => {
    const from = path[i];
    const steps = to.lift ? 1 : Math.ceil(4 * distance(from, to) / gap) || 1;
    for (let step = 1; step <= steps; step += 1) {
      const pose = { ...to, ...between(from, to, step / steps), theta: from.theta + turn(from.theta, to.theta) * step / steps };
      if (distance(pose, poses.at(-1)) > gap || Math.abs(turn(poses.at(-1).theta, pose.theta)) > 0.5) poses.push(pose);
    }
  });
  const style = { color: COLOURS.sky, weight: 1, fillOpacity: 0.2, className: 'footprint' };
  [...poses, path.at(-1)].filter(isShown).forEach((pose) => area({ points: placed(footprint, pose) }, style).addTo(group));
}

function drawPlan({ path, trace }, { radius, footprint }) {
  if (trace && isShown(path[0])) lines(trace.map(({ from, to }) => [from, to]), { color: COLOURS.orange, weight: 1, opacity: 0.8 }).addTo(group);
  if (footprint) {
    drawOutlines(path, footprint);
  } else {
    const body = pathLine(path, { color: COLOURS.sky, opacity: 0.4, noClip: true, className: 'body' }).addTo(group);
    fitBody = () => body.setStyle({ weight: 2 * radius * pixelsPerMetre() });
    fitBody();
  }
  pathLine(path, { color: COLOURS.blue, weight: 3, className: 'route' }).addTo(group);
  pathLine(path, { color: COLOURS.vermilion, weight: 3 }, ({ reverse }) => reverse).addTo(group);
}

function drawRefusal(problem, { radius, footprint }) {
  const place = problem.bottleneck ?? { START_OCCUPIED: state.start, GOAL_OCCUPIED: state.goal }[problem.code];
  if (!place || !isShown(place)) return;
  const style = { interactive: false, color: COLOURS.vermilion, weight: 2 };
  area(footprint ? { points: placed(footprint, place) } : { ...place, radius }, { ...style, dashArray: '4 4', fillOpacity: 0.3 }).addTo(group);
  const label = problem.bottleneck ? `Radius ${passingRadius(problem)} m passes here` : 'The robot does not fit here';
  L.circleMarker(toLatLng(place), { ...style, radius: 17, fill: false })
    .bindTooltip(element('span', {}, label), { permanent: true, direction: 'top', offset: [0, -17], className: 'bottleneck' })
    .addTo(group);
}

watch(['outcome', 'comparison', 'floor'], () => {
  group.clearLayers();
  if (!state.outcome || state.comparison || state.mode !== 'plan') return;
  const { request, reply, problem } = state.outcome;
  if (reply) drawPlan(reply, request.body.robot);
  else drawRefusal(problem, request.body.robot);
});
stage.on('zoom', () => fitBody());
