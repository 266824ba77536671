import { env } from "@/lib/platform/env";
import { packageRoot } from "@/lib/platform/package-root";
import type { Route } from "./direct-routes";

export async function startNext({ dev }: { dev: boolean }): Promise<{ route: Route; close(): Promise<void> }> {
  const { HOST, PORT, APP_URL } = env();
  // Next and React choose their builds by NODE_ENV as they load.
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  process.env.NEXTAUTH_URL ??= APP_URL;
  // Next's configuration finds its files from the current folder. Settings have been read by now.
  process.chdir(packageRoot());
  const { default: next } = await import("next");
  const app = next({ dev, dir: packageRoot(), hostname: HOST, port: PORT });
  await app.prepare();
  const handle = app.getRequestHandler();
  return { route: (request, response) => handle(request, response), close: () => app.close() };
}
