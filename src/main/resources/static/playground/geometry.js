// Plane geometry on the API's points and shapes, in metres.

export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

export const between = (a, b, share) => ({ x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) });

/** The turn from one heading to another, by the smaller angle. */
export const turn = (from, to) => Math.atan2(Math.sin(to - from), Math.cos(to - from));

/** An outline, given round the origin with x forward, as it lies at a pose. */
export const placed = (outline, { x, y, theta = 0 }) => outline.map((point) => ({
  x: x + point.x * Math.cos(theta) - point.y * Math.sin(theta),
  y: y + point.x * Math.sin(theta) + point.y * Math.cos(theta),
}));

/** The radius of the disc round an outline. */
export const reachOf = (outline) => Math.max(...outline.map(({ x, y }) => Math.hypot(x, y)));

export const box = (a, b) => ({ type: 'polygon', points: [{ x: a.x, y: a.y }, { x: b.x, y: a.y }, { x: b.x, y: b.y }, { x: a.x, y: b.y }] });

export const nearest = (points, to) => points.reduce((best, point) => (!best || distance(point, to) < distance(best, to) ? point : best), null);

export function distanceToLine(point, line) {
  return line.slice(1).reduce((least, b, i) => {
    const a = line[i];
    const share = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2 || 0;
    return Math.min(least, distance(point, between(a, b, Math.max(0, Math.min(1, share)))));
  }, distance(point, line[0]));
}

/** Zero inside the shape. */
export function distanceToShape(point, shape) {
  if (!shape.points) return Math.max(0, distance(point, shape) - shape.radius);
  const crossings = shape.points.filter((a, i) => {
    const b = shape.points.at(i - 1);
    return (a.y > point.y) !== (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x);
  });
  return crossings.length % 2 ? 0 : distanceToLine(point, [...shape.points, shape.points[0]]);
}

/** The pose and the speed on a timed path. It stands still before the path, after it and while it rides a lift. */
export function poseAt(path, time) {
  const next = path.findIndex(({ t }) => t > time);
  if (next <= 0) return { ...path.at(next), v: 0 };
  const [from, to] = [path[next - 1], path[next]];
  if (to.lift) return { ...from, v: 0 };
  const share = (time - from.t) / (to.t - from.t);
  const v = from.v + share * (to.v - from.v);
  // Acceleration is constant between two points, so the way done is the area under the speed.
  const way = from.v * to.v >= 0 && from.v + to.v ? share * (from.v + v) / (from.v + to.v) : share;
  const theta = from.theta === undefined ? undefined : from.theta + way * turn(from.theta, to.theta ?? from.theta);
  return { ...from, ...between(from, to, way), theta, v };
}
