// Draws a layout's zones, lanes, lifts and stations on the shown floor.

import * as L from './leaflet.js';
import { element } from './dom.js';
import { between, distance, placed } from './geometry.js';
import { area, lines, newGroup, pin, toLatLng } from './stage.js';
import { isShown, state, watch } from './state.js';
import { COLOURS } from './style.js';

/** Beyond this many of a kind, labels and dots would bury the map. */
const MOST_LABELS = 30;
const MOST_ZONE_LABELS = 10;
const MOST_DOTS = 500;
const LANE_COLOUR = '#6b778a';
const ARROW = [{ x: -0.15, y: 0.15 }, { x: 0.15, y: 0 }, { x: -0.15, y: -0.15 }];
const UNDER = { pane: 'rules', renderer: L.svg({ pane: 'rules' }), interactive: false };

const ZONES = {
  keepOut: { color: COLOURS.vermilion, rule: () => 'keep out' },
  speedLimit: { color: COLOURS.orange, rule: (zone) => (zone.maxSpeed ? `${zone.maxSpeed} m/s` : `${Math.round(100 * zone.maxSpeedShare)}% speed`) },
  penalty: { color: COLOURS.purple, rule: ({ factor }) => `cost × ${factor}` },
  oneWay: { color: COLOURS.green, rule: () => 'one way' },
  singleRobot: { color: COLOURS.sky, rule: () => 'one robot' },
};
const group = newGroup();

/** The lanes of the shown floor, each with the `line` that it follows. */
export function shownLanes({ nodes, lanes }) {
  const nodeOf = new Map(nodes.map((node) => [node.id, node]));
  return lanes.filter(({ from }) => isShown(nodeOf.get(from)))
    .map((lane) => ({ lane, line: [nodeOf.get(lane.from), ...(lane.points ?? []), nodeOf.get(lane.to)] }));
}

const label = (point, text) => L.marker(toLatLng(point), {
  icon: L.divIcon({ className: 'label', html: element('span', {}, text), iconSize: [0, 0] }), interactive: false, keyboard: false, pane: 'rules', zIndexOffset: 2000,
}).addTo(group);

function drawZones(zones) {
  for (const zone of zones) {
    const { color, rule } = ZONES[zone.type];
    const layer = area(zone.shape, { ...UNDER, color, weight: 1, fillOpacity: 0.22, className: `zone ${zone.type}` }).addTo(group);
    const { lng: x, lat: y } = zone.shape.points ? layer.getBounds().getCenter() : layer.getLatLng();
    if (zones.length <= MOST_ZONE_LABELS) label({ x, y }, `${zone.id}: ${rule(zone)}`);
    if (zone.type !== 'oneWay') continue;
    const arrows = [-0.4, 0, 0.4].map((ahead) => placed(ARROW.map((point) => ({ ...point, x: point.x + ahead })), { x, y: y - 0.3, theta: zone.direction }));
    lines(arrows, { ...UNDER, color, weight: 2 }).addTo(group);
  }
}

function drawLanes(layout) {
  const shown = shownLanes(layout);
  const arrows = shown.filter(({ lane }) => !lane.bothWays).flatMap(({ line }) => {
    const [from, to] = line.slice((line.length - 1) >> 1);
    return distance(from, to) > 0.6 ? [placed(ARROW, { ...between(from, to, 0.6), theta: Math.atan2(to.y - from.y, to.x - from.x) })] : [];
  });
  if (shown.length) lines([...shown.map(({ line }) => line), ...arrows], { ...UNDER, color: LANE_COLOUR, weight: 1.2, className: 'lanes' }).addTo(group);
  const nodes = layout.nodes.filter(isShown);
  if (nodes.length > MOST_DOTS) return;
  nodes.forEach((node) => L.circleMarker(toLatLng(node), { ...UNDER, radius: 2.5, stroke: false, fillColor: LANE_COLOUR, fillOpacity: 1 }).addTo(group));
}

function drawPlaces(kind, places) {
  for (const place of places) {
    pin(kind, place, { draggable: false, title: place.id, size: 14, pane: 'rules', zIndexOffset: 1000 }).addTo(group);
    if (places.length <= MOST_LABELS) label(place, place.id);
  }
}

watch(['draft', 'mode', 'floor'], () => {
  group.clearLayers();
  // Requests use the stored revision, so only the editor shows what is not saved.
  const layout = state.mode === 'layout' ? state.draft : state.layout;
  if (!layout) return;
  drawZones(layout.zones.filter(isShown));
  drawLanes(layout);
  drawPlaces('lift', layout.lifts.flatMap(({ id, stops }) => stops.filter(isShown).map((stop) => ({ ...stop, id: `lift ${id}` }))));
  drawPlaces('station', layout.stations.filter(isShown));
});
