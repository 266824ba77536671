import { pino } from "pino";
import { env } from "./env";
import { singleton } from "./singleton";

/** JSON lines on standard error. Log ids, never payloads, codes or people's data. */
export const log = singleton("log", () => pino({ level: env().LOG_LEVEL, base: undefined }, process.stderr));
