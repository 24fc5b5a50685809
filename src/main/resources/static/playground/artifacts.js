// Draws the artifacts that the API serves. Each function gives Leaflet layers and a sentence that explains them.

import * as L from './leaflet.js';
import { element } from './dom.js';
import { canvas, lines, toLatLng } from './stage.js';
import { COLOURS, metres } from './style.js';

const REGION_HUES = [COLOURS.sky, COLOURS.orange, COLOURS.green, COLOURS.purple, '#f0e442', COLOURS.blue];

/** Beyond this many, dots only blur the lines and slow the page. */
const MOST_DOTS = 5000;

function dots(points, radius, style) {
  if (points.length > MOST_DOTS) return [];
  return points.map((point) => L.circleMarker(toLatLng(point), { renderer: canvas, interactive: false, radius, weight: 0, fillOpacity: 1, ...style }));
}

function area(rings, fillColor, fillOpacity, label) {
  return L.polygon(rings.map((ring) => ring.map(toLatLng)), { renderer: canvas, stroke: false, fillColor, fillOpacity, smoothFactor: 0.3 })
    .bindTooltip(() => element('span', {}, label), { sticky: true });
}

export function drawPassages({ passages, passageWidth }) {
  return {
    layers: [
      ...passages.filter(({ outline }) => outline.length).map(({ outline, width }) => area(outline, COLOURS.orange, 0.4, `${metres(width)} at its narrowest`)),
      lines(passages.flatMap(({ paths }) => paths.map(({ points }) => points)), { color: COLOURS.vermilion, weight: 1.5 }),
      ...dots(passages.flatMap(({ entrances }) => entrances), 3, { fillColor: COLOURS.vermilion }),
    ],
    legend: `${passages.length} passages narrower than ${passageWidth.toFixed(2)} m are orange; dots are their entrances.`,
  };
}

export function drawRegions({ regions, junctions, paths }) {
  const hues = new Map();
  for (const { id, neighbours } of regions) {
    const free = REGION_HUES.filter((hue) => !neighbours.some((other) => hues.get(other) === hue));
    hues.set(id, free[id % free.length] ?? REGION_HUES[0]);
  }
  return {
    layers: [
      ...regions.map((region) => area([region.outline, ...region.holes], hues.get(region.id), 0.28, `Region ${region.id}, ${region.area.toFixed(1)} m²`)),
      lines(paths.map(({ points }) => points), { color: COLOURS.dark, weight: 1, opacity: 0.3 }),
      ...dots(junctions, 4, { fillColor: '#fff', color: COLOURS.dark, weight: 1.5 }),
    ],
    legend: `${regions.length} regions; rings are the ${junctions.length} junctions between them.`,
  };
}

export function drawRoadmap({ nodes, edges }) {
  return {
    layers: [
      lines(edges.map(({ from, to }) => [nodes[from], nodes[to]]), { color: COLOURS.purple, weight: 0.8, opacity: 0.5 }),
      ...dots(nodes, 1.5, { fillColor: COLOURS.purple }),
      ...dots(nodes.filter(({ moved }) => moved), 2.5, { fillColor: COLOURS.vermilion }),
    ],
    legend: `${nodes.length} nodes and ${edges.length} edges; larger dots were pushed out of obstacles.`,
  };
}
