import { randomInt } from "node:crypto";
import { freePort } from "@/bin/free-port";

const RANGE = 2000;
const first = 12_000 + (Number(process.env.VITEST_POOL_ID ?? 0) % 8) * RANGE;
let turn = randomInt(RANGE);

/**
 * A free port for a process that will take seconds to listen on it. Each test process has a range of its own, below
 * those that the system hands out, so nothing else takes the port meanwhile.
 */
export function sparePort() {
  return freePort(first + (turn++ % RANGE));
}
