// The one place that knows where Leaflet is served.
export * from '../webjars/leaflet/dist/leaflet-src.esm.js';
