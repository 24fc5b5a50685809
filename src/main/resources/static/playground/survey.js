// Finds, from a small picture of a map, where its free part lies and where robots can be put down.

import { rounded } from './style.js';

export const SURVEY_PIXELS = 1200;
const MOST_PLACES = 3000;

export async function survey(map, blob) {
  const bitmap = await createImageBitmap(blob);
  // A blocked rim spares the searches their bounds checks.
  const [width, height] = [bitmap.width + 2, bitmap.height + 2];
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(bitmap, 1, 1);
  const { data } = context.getImageData(0, 0, width, height);
  const depth = Uint16Array.from({ length: width * height }, (_, i) => (data[4 * i] > 240 ? 0xfff0 : 0));
  measureDepth(depth, width);

  const step = map.width * map.resolution / bitmap.width;
  const toWorld = (pixel) => {
    const along = (pixel % width - 0.5) * step;
    const across = (height - 1.5 - Math.floor(pixel / width)) * map.height * map.resolution / bitmap.height;
    const { x, y, theta } = map.origin;
    return {
      x: rounded(x + along * Math.cos(theta) - across * Math.sin(theta)),
      y: rounded(y + along * Math.sin(theta) + across * Math.cos(theta)),
    };
  };
  return {
    extremes: corners(depth, width).map(toWorld),
    places: (radius) => roomyPixels(depth, width, radius / step).map(toWorld),
  };
}

/** Turns each free pixel into its distance from a blocked one, counting diagonal steps as 1. */
function measureDepth(depth, width) {
  for (const sign of [1, -1]) {
    for (let i = sign > 0 ? 0 : depth.length - 1; i >= 0 && i < depth.length; i += sign) {
      const above = i - sign * width;
      if (depth[i]) depth[i] = Math.min(depth[i], 1 + Math.min(depth[i - sign], depth[above - 1], depth[above], depth[above + 1]));
    }
  }
}

/** The corners of the box round the free pixels, or of the whole picture if there are none. */
function corners(depth, width) {
  const first = depth.findIndex(Boolean);
  if (first < 0) return [0, width - 1, depth.length - width, depth.length - 1];
  let [left, right, last] = [width, 0, first];
  depth.forEach((value, i) => {
    if (value) [left, right, last] = [Math.min(left, i % width), Math.max(right, i % width), i];
  });
  const rows = [Math.floor(first / width) - 1, Math.floor(last / width) + 1];
  return rows.flatMap((row) => [row * width + left - 1, row * width + right + 1]);
}

/** The largest connected set of pixels that are at least so deep. */
function largestArea(depth, width, least) {
  const seen = new Uint8Array(depth.length);
  let largest = [];
  depth.forEach((value, seed) => {
    if (value < least || seen[seed]) return;
    const area = [seed];
    seen[seed] = 1;
    for (const pixel of area) {
      for (const next of [pixel - 1, pixel + 1, pixel - width, pixel + width]) {
        if (depth[next] >= least && !seen[next]) {
          seen[next] = 1;
          area.push(next);
        }
      }
    }
    if (area.length > largest.length) largest = area;
  });
  return largest;
}

/** An even sample of the pixels that a robot can travel between, away from walls if there are enough of those. */
function roomyPixels(depth, width, radius) {
  let area = largestArea(depth, width, Math.ceil(radius + 0.5));
  if (!area.length) area = largestArea(depth, width, 1);
  if (!area.length) area = [depth.length >> 1];
  const roomy = area.filter((pixel) => depth[pixel] >= 2.5 * radius + 1);
  const choices = roomy.length > area.length / 10 ? roomy : area;
  const stride = Math.ceil(choices.length / MOST_PLACES);
  return choices.filter((_, i) => i % stride === 0);
}
