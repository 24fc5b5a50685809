// Runs Mosquitto and Narrows on free loopback ports. They and their files go when this process ends.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import net from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const HOST = "127.0.0.1";
const folder = mkdtempSync(path.join(tmpdir(), "narrows-fleet-"));
const children = new Set();

process.on("exit", () => {
  children.forEach((child) => child.kill("SIGKILL"));
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

/** Gives the broker's URL. */
export async function startBroker(fail) {
  const port = await freePort();
  const settings = path.join(folder, "mosquitto.conf");
  writeFileSync(settings, `listener ${port} ${HOST}\nallow_anonymous true\nset_tcp_nodelay true\n`);
  await serve("mosquitto", ["-c", settings], port, fail);
  return `mqtt://${HOST}:${port}`;
}

/** Gives the service's URL, and a function that kills it without warning and starts it again. */
export async function startNarrows(fail) {
  const jar = fileURLToPath(new URL("../../target/narrows.jar", import.meta.url));
  if (!existsSync(jar)) throw new Error(`${jar} is missing. Run "mvn -DskipTests package" in the project's root, or give --url.`);
  const port = await freePort();
  const args = [
    "-XX:TieredStopAtLevel=1", // A quick start matters more here than top speed.
    `-Djava.io.tmpdir=${folder}`,
    "-jar", jar, `--server.address=${HOST}`, `--server.port=${port}`, `--narrows.data-dir=${folder}`,
  ];
  let child = await serve("java", args, port, fail);
  return {
    url: `http://${HOST}:${port}`,
    async restart() {
      child.removeAllListeners("exit").kill("SIGKILL");
      await once(child, "exit");
      child = await serve("java", args, port, fail);
    },
  };
}

async function freePort() {
  const probe = net.createServer().listen(0, HOST);
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Runs a server, and gives its process once it listens. */
async function serve(command, args, port, fail) {
  // Debian keeps mosquitto in /usr/sbin, which is not on every user's path.
  const env = { ...process.env, PATH: `${process.env.PATH}${path.delimiter}/usr/sbin` };
  // Detached, so that Ctrl-C reaches only this process, which sums up before it stops the servers.
  const child = spawn(command, args, { env, detached: true });
  children.add(child);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output = (output + text).slice(-4000)));
  child.on("error", (error) => fail(`Cannot start ${command}. Is it installed? ${error.message}`));
  child.on("exit", () => fail(`${command} stopped:\n${output}`));
  for (;;) {
    const socket = net.connect(port, HOST);
    const listens = await once(socket, "connect").then(() => true, () => false);
    socket.destroy();
    if (listens) return child;
    await sleep(100);
  }
}
