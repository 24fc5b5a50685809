// Judges the shift by nothing but what the vehicles report. It shares no code with the controller.
import vda from "vda-5050-lib";

/** Calls `fail` if a vehicle overlaps another or reports an error. Gives a function that sums up. */
export async function watch(mqtt, vehicles, fail) {
  const radii = new Map(vehicles.map(({ agvId, radius }) => [agvId.serialNumber, radius]));
  const places = new Map();
  let [reports, smallestGap] = [0, Infinity];

  const onReport = ({ serialNumber: id, agvPosition: at, errors = [] }) => {
    if (errors.length > 0) fail(`${id} reports ${JSON.stringify(errors)}`);
    if (!at) return;
    reports++;
    places.set(id, at);
    for (const [other, place] of places) {
      if (other === id) continue;
      const gap = Math.hypot(at.x - place.x, at.y - place.y) - radii.get(id) - radii.get(other);
      if (gap < -1e-6) fail(`${id} and ${other} overlap by ${(-gap).toFixed(3)} m at (${at.x}, ${at.y}).`);
      smallestGap = Math.min(smallestGap, gap);
    }
  };
  await mqtt.subscribe(vda.Topic.Visualization, {}, onReport);
  await mqtt.subscribe(vda.Topic.State, {}, onReport);
  return () => `No overlap in ${reports} position reports. The smallest gap was ${smallestGap.toFixed(3)} m.`;
}
