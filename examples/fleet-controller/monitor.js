// Judges the shift by nothing but the positions that the vehicles report.
import vda from "vda-5050-lib";
import { vehicles } from "./site.js";

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** Starts to watch. Gives a function that, told the goals, prints the verdict or throws. */
export async function watch(mqtt) {
  const places = vehicles.map((vehicle) => vehicle.start);
  let closest = { gap: Infinity };
  let reports = 0;

  const onReport = ({ serialNumber, agvPosition }) => {
    const i = vehicles.findIndex((vehicle) => vehicle.id === serialNumber);
    if (i < 0 || !agvPosition) return;
    reports++;
    places[i] = agvPosition;
    vehicles.forEach((other, j) => {
      const gap = distance(places[i], places[j]) - vehicles[i].radius - other.radius;
      if (j !== i && gap < closest.gap) closest = { gap, pair: `${serialNumber} and ${other.id}` };
    });
  };
  await mqtt.subscribe(vda.Topic.Visualization, {}, onReport);
  await mqtt.subscribe(vda.Topic.State, {}, onReport);

  return (goals) => {
    const astray = vehicles.filter((_, i) => distance(places[i], goals[i]) > 1e-6);
    if (astray.length > 0) throw new Error(`Not at their goals: ${astray.map((vehicle) => vehicle.id)}`);
    if (closest.gap < -1e-6) throw new Error(`${closest.pair} overlapped by ${-closest.gap} m`);
    console.log(`All ${vehicles.length} vehicles arrived. Smallest gap in ${reports} position reports: ${closest.gap.toFixed(3)} m (${closest.pair})`);
  };
}
