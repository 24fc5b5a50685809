// The Leaflet map. Its coordinates are the world's metres: x right, y up.

import * as L from './leaflet.js';
import { byId, element } from './dom.js';
import { isShown } from './state.js';
import { rounded } from './style.js';

export const stage = L.map('map', {
  crs: L.CRS.Simple, attributionControl: false, zoomControl: false, doubleClickZoom: false,
  zoomSnap: 0, zoomAnimation: false, wheelPxPerZoomLevel: 240, minZoom: -20, maxZoom: 24, center: [0, 0], zoom: 4,
});
// Leaflet rounds to whole pixels, which turns a path of many short steps into a staircase.
stage.latLngToLayerPoint = (latLng) => stage.project(L.latLng(latLng)).subtract(stage.getPixelOrigin());
L.control.zoom({ position: 'bottomright' }).addTo(stage);
// Leaflet's scale bar has no lengths under a metre.
const roundLength = (most) => [5, 2, 1].map((digit) => rounded(digit * 10 ** Math.floor(Math.log10(most)), 9)).find((length) => length <= most);
Object.assign(L.control.scale({ imperial: false }), { _getRoundNum: roundLength }).addTo(stage);
stage.createPane('cells').style.zIndex = 200;
stage.createPane('artifacts').style.zIndex = 300;
stage.createPane('rules').style.zIndex = 350;

/** For layers of thousands of lines, which would be slow as SVG. */
export const canvas = L.canvas({ pane: 'artifacts' });

export const toLatLng = ({ x, y }) => L.latLng(y, x);
export const toPoint = ({ lat, lng }) => ({ x: rounded(lng), y: rounded(lat) });
export const pixelsPerMetre = () => stage.options.crs.scale(stage.getZoom());
export const newGroup = () => L.layerGroup().addTo(stage);

export const line = (points, style) => L.polyline(points.map(toLatLng), { interactive: false, smoothFactor: 0.3, ...style });

/** The steps of a path that are on the shown floor, and that end at a point which passes the test. */
export function pathLine(path, style, test = () => true) {
  const runs = [];
  path.forEach((point, i) => {
    if (i === 0 || point.lift || !isShown(point) || !test(point)) return;
    if (runs.at(-1)?.at(-1) !== path[i - 1]) runs.push([path[i - 1]]);
    runs.at(-1).push(point);
  });
  return line([], style).setLatLngs(runs.map((run) => run.map(toLatLng)));
}

/** One of the API's shapes: a polygon or a circle. */
export const area = (shape, style) => (shape.points
  ? L.polygon(shape.points.map(toLatLng), { interactive: false, smoothFactor: 0, ...style })
  : L.circle(toLatLng(shape), { interactive: false, radius: shape.radius, ...style }));

/** Many separate lines as one layer. */
export const lines = (all, style) =>
  L.polyline(all.map((points) => points.map(toLatLng)), { interactive: false, renderer: canvas, ...style });

/** A marker of one of the kinds in stage.css. */
export function pin(kind, point, { colour = '', label = '', size = 30, ...options } = {}) {
  const mark = element('i', {}, element('span', {}, label));
  mark.style.setProperty('--colour', colour);
  const icon = L.divIcon({ className: `pin ${kind}`, html: mark, iconSize: [size, size] });
  return L.marker(toLatLng(point), { icon, draggable: true, keyboard: false, ...options });
}

stage.on('mousemove', ({ latlng }) => { byId('cursor').value = `${latlng.lng.toFixed(2)}, ${latlng.lat.toFixed(2)} m`; });
byId('map').addEventListener('pointerleave', () => { byId('cursor').value = ''; });
