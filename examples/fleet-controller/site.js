// Reads a layout from Narrows: where errands lead, and where the vehicles can start.

/** The first floor of a layout, for discs of one radius. Places where they do not fit are left out. */
export async function readSite(narrows, { layout: layoutId, travel, radius }) {
  const layout = await narrows(`/v1/layouts/${encodeURIComponent(layoutId)}`);
  const floor = layout.floors[0].id;
  const world = { layoutId, travel };

  const usable = async (places, kind) => {
    const [found, tight] = [[], []];
    for (const { id, x, y } of places.filter((place) => place.floor === floor)) {
      const point = { x, y, floor };
      const { valid } = await narrows("/v1/path-checks", { ...world, robot: { radius }, path: [point, point] });
      if (valid) found.push({ point, goal: { [kind]: id } });
      else tight.push(id);
    }
    if (tight.length > 0) console.log(`A radius of ${radius} m does not fit on the ${kind}s ${tight.join(", ")}.`);
    return found;
  };
  const stations = await usable(layout.stations, "station");
  const nodes = await usable(layout.nodes, "node");
  const errands = stations.length >= 2 ? stations : nodes;
  if (errands.length < 2) throw new Error(`Errands need two usable stations or nodes on the floor ${floor} of ${layoutId}.`);

  const starts = [];
  for (const { point } of [...nodes, ...stations]) {
    if (starts.every(({ x, y }) => Math.hypot(point.x - x, point.y - y) > 4 * radius)) starts.push(point);
  }
  return {
    world,
    starts,
    summary: `${errands.length} ${errands === stations ? "stations" : "nodes"} of ${layoutId}, floor ${floor}`,
    nextErrand(last) {
      const others = errands.filter(({ goal }) => goal !== last);
      return others[Math.floor(Math.random() * others.length)].goal;
    },
  };
}
