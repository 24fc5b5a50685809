// Starts Narrows, Mosquitto and the virtual vehicles on free loopback ports, runs one shift and
// the cart's order, and stops them all. With NARROWS_URL set, that service replaces the jar.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import net from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import vda from "vda-5050-lib";
import { turnBesidePost } from "./cart.js";
import { poster, runShift } from "./controller.js";
import { watch } from "./monitor.js";
import { agvId, mapName, mqttOptions, vehicles } from "./site.js";

const HOST = "127.0.0.1";
const TIME_LAPSE = 5;
const LIMIT_SECONDS = 240;
const folder = mkdtempSync(path.join(tmpdir(), "narrows-fleet-"));
const children = [];

process.on("exit", () => {
  children.forEach((child) => child.kill());
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
setTimeout(() => fail(`The shift did not end within ${LIMIT_SECONDS} s.`), LIMIT_SECONDS * 1000);

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a server with the arguments made for a free port, and gives the port once it listens. */
async function serve(command, argumentsFor) {
  const probe = net.createServer().listen(0, HOST);
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));

  // Debian keeps mosquitto in /usr/sbin, which is not on every user's path.
  const env = { ...process.env, PATH: `${process.env.PATH}${path.delimiter}/usr/sbin` };
  const child = spawn(command, argumentsFor(port), { env });
  children.push(child);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output = (output + text).slice(-4000)));
  child.on("error", (error) => fail(`Cannot start ${command}: ${error.message}`));
  child.on("exit", () => fail(`${command} stopped:\n${output}`));
  for (;;) {
    const socket = net.connect(port, HOST);
    const listens = await once(socket, "connect").then(() => true, () => false);
    socket.destroy();
    if (listens) return port;
    await sleep(100);
  }
}

async function startNarrows() {
  const jar = fileURLToPath(new URL("../../target/narrows.jar", import.meta.url));
  if (!existsSync(jar)) fail(`${jar} is missing. Run "mvn -DskipTests package" in the project's root.`);
  const port = await serve("java", (port) => [
    "-jar", jar, `--server.address=${HOST}`, `--server.port=${port}`, `--narrows.data-dir=${folder}`,
  ]);
  return `http://${HOST}:${port}`;
}

async function startBroker() {
  const port = await serve("mosquitto", (port) => {
    const settings = path.join(folder, "mosquitto.conf");
    writeFileSync(settings, `listener ${port} ${HOST}\nallow_anonymous true\nset_tcp_nodelay true\n`);
    return ["-c", settings];
  });
  return `mqtt://${HOST}:${port}`;
}

function startVehicle({ id, start, realSpeed }, brokerUrl) {
  return new vda.AgvController(
    agvId(id),
    mqttOptions(brokerUrl),
    { agvAdapterType: vda.VirtualAgvAdapter, publishVisualizationInterval: 20 },
    {
      initialPosition: { mapId: mapName, ...start, theta: 0, lastNodeId: "" },
      agvNormalDeviationXyTolerance: 0.01,
      vehicleSpeed: realSpeed,
      tickRate: 50,
      timeLapse: TIME_LAPSE,
    },
  ).start();
}

try {
  const [narrowsUrl, brokerUrl] = await Promise.all([process.env.NARROWS_URL ?? startNarrows(), startBroker()]);
  await Promise.all(vehicles.map((vehicle) => startVehicle(vehicle, brokerUrl)));
  const mqtt = new vda.MasterControlClient(mqttOptions(brokerUrl));
  await mqtt.start();
  const judge = await watch(mqtt);
  judge(await runShift(narrowsUrl, mqtt));
  await turnBesidePost(poster(narrowsUrl), mqtt, (cart) => startVehicle(cart, brokerUrl));
  process.exit(0);
} catch (error) {
  fail(error.message);
}
