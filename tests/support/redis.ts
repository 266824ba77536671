import { spawn } from "node:child_process";
import { once } from "node:events";
import { tools } from "./needs";
import { sparePort } from "./ports";

/** A Redis server on loopback that keeps nothing. Pass a port to bring a stopped one back. */
export async function startRedis(port?) {
  port ??= await sparePort();
  const server = spawn(tools["redis-server"], ["--bind", "127.0.0.1", "--port", String(port), "--save", ""]);
  const exited = once(server, "exit");
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (chunk) => String(chunk).includes("Ready to accept") && resolve());
    exited.then(() => reject(new Error("redis-server stopped before it was ready")));
  });
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    async stop() {
      server.kill("SIGKILL");
      await exited;
    },
  };
}
