import { AsyncLocalStorage } from "node:async_hooks";
import { pino } from "pino";
import { env } from "./env";
import { describeForLog, scrub } from "./observe/scrub";
import { singleton } from "./singleton";

/** What every line says while one request or job runs. */
export interface LogScope {
  request_id?: string;
  job?: string;
  workspace?: string;
  operation?: string;
}

const scopes = singleton("log-scopes", () => new AsyncLocalStorage<LogScope>());

export function withLogScope<T>(scope: LogScope, work: () => T): T {
  return scopes().run(scope, work);
}

/** Says which operation the request is for, unless an outer one has already. */
export function noteOperation(operation: string, workspace: string): void {
  const scope = scopes().getStore();
  if (scope && !scope.operation) Object.assign(scope, { operation, workspace });
}

/** JSON lines on standard error. Log ids, never payloads, codes or people's data. */
export const log = singleton("log", () =>
  pino(
    {
      level: env().LOG_LEVEL,
      base: undefined,
      mixin: () => ({ ...scopes().getStore() }),
      serializers: { err: (error) => describeForLog(error), reason: (text) => scrub(String(text)) },
    },
    process.stderr,
  ),
);
