import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageRoot } from "@/lib/platform/package-root";
import { sparePort } from "./ports";

const BUCKET = "tungsten-test";
const PROGRAM = `
  const [port, directory] = process.argv.slice(1);
  const options = { address: "127.0.0.1", port, directory, silent: true, vhostBuckets: false };
  new (require("s3rver"))({ ...options, configureBuckets: [{ name: "${BUCKET}" }] }).run().then(() => console.log("ready"));
  process.stdin.on("end", () => process.exit()).resume();`;

/** An S3 server on loopback. `env` holds the settings that point at it; after `kill`, `start` brings it back whole. */
export async function startS3() {
  const [port, folder] = [await sparePort(), await mkdtemp(join(tmpdir(), "tungsten-s3-"))];
  let server, exited;

  async function start() {
    // It makes the tokens of a long listing with DES.
    const args = ["--openssl-legacy-provider", "--input-type=commonjs", "-e", PROGRAM, String(port), folder];
    server = spawn(process.execPath, args, { cwd: packageRoot(), stdio: ["pipe", "pipe", "inherit"] });
    exited = once(server, "exit");
    const [said] = await Promise.race([once(server.stdout, "data"), exited]);
    if (!String(said).includes("ready")) throw new Error("The S3 server stopped before it was ready.");
  }

  async function kill() {
    server.kill("SIGKILL");
    await exited;
  }

  await start();
  return {
    env: {
      S3_BUCKET: BUCKET,
      S3_ENDPOINT: `http://127.0.0.1:${port}`,
      S3_ACCESS_KEY_ID: "S3RVER",
      S3_SECRET_ACCESS_KEY: "S3RVER",
    },
    start,
    kill,
    stop: () => kill().then(() => rm(folder, { recursive: true, force: true })),
  };
}
