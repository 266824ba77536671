import { once } from "node:events";
import { createServer, type Server } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { env, SetupError } from "@/lib/platform/env";

export async function listen(server: Server, PORT = env().PORT, setting = "PORT"): Promise<void> {
  const { HOST } = env();
  try {
    await once(server.listen({ host: HOST, port: PORT, backlog: 4096 }), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") {
      throw new SetupError(`Port ${PORT} is already in use. Stop what is using it, or set ${setting} to another.`);
    }
    if (code === "EACCES")
      throw new SetupError(`This user may not listen on port ${PORT}. Set ${setting} to 1024 or above.`);
    throw new SetupError(`HOST must be an address of this machine, and ${HOST} is not (${code}).`);
  }
}

/** Waits a moment for a busy port, since a server that was just killed may still be letting go of it. */
export async function checkPort(attempts = 8): Promise<void> {
  const probe = createServer((socket) => socket.destroy());
  try {
    await listen(probe);
  } catch (error) {
    if (attempts <= 1) throw error;
    return sleep(250).then(() => checkPort(attempts - 1));
  }
  await once(probe.close(), "close");
}
