// Starts the servers, the virtual vehicles and the controller, and inflicts the faults asked for.
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import vda from "vda-5050-lib";
import { Controller } from "./controller.js";
import { watch } from "./monitor.js";
import { client } from "./narrows.js";
import { startBroker, startNarrows } from "./servers.js";
import { readSite } from "./site.js";

const TIME_LAPSE = 4;
const OPTIONS = ["url", "layout", "travel", "vehicles", "radius", "seconds", "lose", "restart"];

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readOptions() {
  const { values } = parseArgs({ options: Object.fromEntries(OPTIONS.map((name) => [name, { type: "string" }])) });
  const number = (name, usual, least, most) => {
    if (values[name] === undefined) return usual;
    const value = Number(values[name]);
    if (!(value >= least && value <= most)) throw new Error(`--${name} must be a number from ${least} to ${most}.`);
    return value;
  };
  if (values.url && values.restart) throw new Error("--restart needs a service that is started here, so leave out --url.");
  return {
    url: values.url?.replace(/\/$/, ""),
    layout: values.layout ?? "example-site",
    travel: values.travel,
    vehicles: Math.round(number("vehicles", 6, 2, 100)),
    radius: number("radius", 0.3, 0.01, 10),
    seconds: number("seconds", undefined, 1, 1e6),
    lose: number("lose", 0, 0, 0.9),
    restart: number("restart", undefined, 0, 1e6),
  };
}

const mqttOptions = (brokerUrl) => ({ interfaceName: "uagv", vdaVersion: "2.0.0", transport: { brokerUrl } });

async function connect(brokerUrl) {
  const mqtt = new vda.MasterControlClient(mqttOptions(brokerUrl));
  await mqtt.start();
  return mqtt;
}

function startVehicle({ agvId, start, realSpeed }, brokerUrl) {
  return new vda.AgvController(
    agvId,
    mqttOptions(brokerUrl),
    { agvAdapterType: vda.VirtualAgvAdapter, publishStateInterval: 100, publishVisualizationInterval: 40 },
    {
      initialPosition: { mapId: start.floor, x: start.x, y: start.y, theta: 0, lastNodeId: "" },
      agvNormalDeviationXyTolerance: 0.01,
      batteryMaxReach: 4e9, // Metres. Nobody charges these vehicles.
      vehicleSpeed: realSpeed,
      tickRate: 50,
      timeLapse: TIME_LAPSE,
    },
  ).start();
}

/** Makes a client lose this share of what it publishes. Gives the counts. */
function makeLossy(mqtt, share) {
  const counts = { sent: 0, lost: 0 };
  const publish = mqtt.publish.bind(mqtt);
  mqtt.publish = async (...message) => {
    counts.sent++;
    if (Math.random() < share) counts.lost++;
    else await publish(...message);
  };
  return counts;
}

async function main() {
  const options = readOptions();
  console.log(options.url ? "Starting Mosquitto." : "Starting Mosquitto and Narrows.");
  const [service, brokerUrl] = await Promise.all([options.url ? { url: options.url } : startNarrows(fail), startBroker(fail)]);
  const narrows = client(service.url);
  const site = await readSite(narrows, options);
  const starts = site.starts.slice(0, options.vehicles);
  if (starts.length < options.vehicles) console.log(`The layout has starting places for only ${starts.length} vehicles.`);
  // Most drive slower than the service is told, so only their claims keep them apart.
  const vehicles = starts.map((start, i) => ({
    agvId: { manufacturer: "example", serialNumber: `agv-${i + 1}` },
    radius: options.radius,
    maxSpeed: 1,
    realSpeed: 1 - 0.15 * (i % 4),
    start,
  }));

  const verdict = await watch(await connect(brokerUrl), vehicles, fail);
  const mqtt = await connect(brokerUrl);
  const orders = makeLossy(mqtt, options.lose);
  const controller = new Controller(narrows, mqtt, site);
  for (const vehicle of vehicles) await Promise.all([controller.add(vehicle), startVehicle(vehicle, brokerUrl)]);
  console.log(`${vehicles.length} vehicles run errands to the ${site.summary}. Ctrl-C ends the shift.`);

  sumUp = () => {
    const done = controller.fleet.map((member) => member.done);
    const resent = controller.fleet.reduce((sum, { vehicle }) => sum + vehicle.resent, 0);
    console.log(`${done.reduce((a, b) => a + b)} errands (${done.join(", ")} by vehicle) in ${controller.calls} traffic calls.`);
    console.log(`${orders.sent} orders and updates: ${orders.lost} lost, ${resent} sent again.`);
    console.log(verdict());
    if (!done.some((count) => count > 0)) fail("No errand was finished.");
    process.exit(0);
  };
  await Promise.race([controller.run(), schedule(options, service)]);
  sumUp();
}

/** Restarts the service when that is due, and returns when the shift is over. */
async function schedule({ restart, seconds }, service) {
  if (restart !== undefined) {
    await sleep(1000 * restart);
    console.log("Killing Narrows, and starting it again.");
    await service.restart();
  }
  await (seconds === undefined ? new Promise(() => {}) : sleep(1000 * seconds));
}

let sumUp = () => process.exit(1);
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => sumUp());
main().catch((error) => fail(error.message));
