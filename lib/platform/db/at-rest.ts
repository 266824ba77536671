import { setTimeout as sleep } from "node:timers/promises";
import { pool } from "./client";

const REST_MS = 200;

/** Waits until the database has gone unused for a moment. A request whose client has left runs on after its socket. */
export async function databaseAtRest(): Promise<void> {
  const connections = pool();
  let used = true;
  const note = (): void => void (used = true);
  connections.on("release", note);
  while (used || connections.idleCount < connections.totalCount) {
    used = false;
    await sleep(REST_MS);
  }
  connections.off("release", note);
}
