import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { z } from "zod";
import { singleton } from "./singleton";

export function wholeNumber(min: number, max: number) {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

export const trueOrFalse = z.stringbool("must be true or false");

function url(protocol: RegExp, example: string) {
  return z.url({ protocol, error: `must be a URL such as ${example}` });
}

const origin = url(/^https?$/, "https://tungsten.example.org")
  .refine((value) => !URL.canParse(value) || new URL(value).pathname === "/", "must have no path after the host")
  .transform((value) => new URL(value).origin);

/** The settings that no one module owns; docs/configuration.md describes them. */
const settingsSchema = z.object({
  HOST: z.string().default("127.0.0.1"),
  PORT: wholeNumber(1, 65535).default(3000),
  APP_URL: origin.optional(),
  PUBLIC_URL: origin.optional(),
  DATA_DIR: z.string().default(".data"),
  APP_SECRET: z.string().min(32, "must be at least 32 characters").optional(),
  ENCRYPTION_KEY: z.string().trim().min(32, "must be at least 32 characters").optional(),
  ENCRYPTION_KEY_FALLBACKS: z
    .string()
    .transform((list) => list.split(",").map((key) => key.trim()))
    .refine((keys) => keys.every((key) => key.length >= 32), "must be keys of 32 characters or more, between commas")
    .default([]),

  DATABASE_URL: url(/^postgres(ql)?$/, "postgres://user:password@host/database").optional(),
  DATABASE_POOL_SIZE: wholeNumber(2, 500).default(10),
  REDIS_URL: url(/^rediss?$/, "redis://host:6379").optional(),
  WORKER_CONCURRENCY: wholeNumber(1, 256).default(Math.min(availableParallelism() + 2, 8)),
  LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error", "silent"], "must be debug, info, warn, error or silent")
    .default("info"),

  TRUST_PROXY: wholeNumber(0, 10).default(0),
  OUTBOUND_ALLOW: z.string().default(""),
  DEFAULT_WORKSPACE: z.string().optional(),
});

export type Settings = z.output<typeof settingsSchema> & { APP_URL: string; PUBLIC_URL: string };

/** A mistake by the operator, told in one line with no stack. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}

type Source = Record<string, string | undefined>;

function parseSettings<S extends z.ZodObject>(schema: S, source: Source): z.output<S> {
  const given = Object.fromEntries(Object.entries(source).filter(([, value]) => value?.trim()));
  const result = schema.safeParse(given);
  if (!result.success) {
    // Values are left out: URLs hold passwords.
    throw new SetupError(result.error.issues.map((issue) => `${issue.path.join(".")} ${issue.message}.`).join(" "));
  }
  return result.data;
}

export function readSettings(source: Source): Settings {
  const settings = parseSettings(settingsSchema, source);
  const { HOST, PORT, APP_URL, PUBLIC_URL, DATA_DIR } = settings;
  const host = ["0.0.0.0", "::"].includes(HOST) ? "localhost" : HOST.includes(":") ? `[${HOST}]` : HOST;
  const appUrl = APP_URL ?? `http://${host}:${PORT}`;
  return { ...settings, APP_URL: appUrl, PUBLIC_URL: PUBLIC_URL ?? appUrl, DATA_DIR: resolve(DATA_DIR) };
}

export const env = singleton("env", () => readSettings(process.env));

/** A module's own settings. Word each error to follow the variable's name: "must be …". */
export function defineSettings<S extends z.ZodObject>(name: string, schema: S): () => z.output<S> {
  return singleton(`env.${name}`, () => parseSettings(schema, process.env));
}
