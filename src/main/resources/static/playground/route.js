// Draws one robot's outcome: the path with its swept body and trace, or the place where it does not fit.

import * as L from './leaflet.js';
import { element } from './dom.js';
import { line, lines, newGroup, pixelsPerMetre, stage, toLatLng } from './stage.js';
import { state, watch } from './state.js';
import { COLOURS } from './style.js';

const group = newGroup();
let fitBody = () => {};

/** Rounded down, so that the radius shown really passes. */
export const passingRadius = (problem) => Math.floor(problem.maxRadius * 1000) / 1000;

function drawPlan({ path, trace }, radius) {
  if (trace) lines(trace.map(({ from, to }) => [from, to]), { color: COLOURS.orange, weight: 1, opacity: 0.8 }).addTo(group);
  const body = line(path, { color: COLOURS.sky, opacity: 0.4, noClip: true, className: 'body' }).addTo(group);
  fitBody = () => body.setStyle({ weight: 2 * radius * pixelsPerMetre() });
  fitBody();
  line(path, { color: COLOURS.blue, weight: 3, className: 'route' }).addTo(group);
  path.forEach((point, i) => {
    if (point.reverse && i > 0) line([path[i - 1], point], { color: COLOURS.vermilion, weight: 3 }).addTo(group);
  });
}

function drawRefusal(problem, request) {
  const blockedEnd = { START_OCCUPIED: request.start, GOAL_OCCUPIED: request.goal }[problem.code];
  const place = problem.bottleneck ?? blockedEnd;
  if (!place) return;
  const style = { interactive: false, color: COLOURS.vermilion, weight: 2 };
  L.circle(toLatLng(place), { ...style, radius: request.robot.radius, dashArray: '4 4', fillOpacity: 0.3 }).addTo(group);
  const label = problem.bottleneck ? `Radius ${passingRadius(problem)} m passes here` : 'The robot does not fit here';
  L.circleMarker(toLatLng(place), { ...style, radius: 17, fill: false })
    .bindTooltip(element('span', {}, label), { permanent: true, direction: 'top', offset: [0, -17], className: 'bottleneck' })
    .addTo(group);
}

watch(['outcome', 'comparison'], () => {
  group.clearLayers();
  if (!state.outcome || state.comparison || state.mode !== 'single') return;
  const { request, reply, problem } = state.outcome;
  if (reply) drawPlan(reply, request.body.robot.radius);
  else drawRefusal(problem, request.body);
});
stage.on('zoom', () => fitBody());
