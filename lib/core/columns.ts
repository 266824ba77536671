import { z } from "zod";
import type { MessageKey } from "./messages";
import { problem } from "./validation";

// Schemas for ordinary table columns. An input gives what Prisma takes; an output takes what Prisma gives.

/** A serial id is text when it comes from a URL or a picker. */
export const serialIdSchema = z.union([z.number(), z.string().transform(Number)]).pipe(z.int32().min(1));

// PostgreSQL has no year 0, and Prisma sends no year of five digits.
const storableDate = z.date().refine((date) => /^(?!0000)\d/.test(date.toJSON()), problem("core.validation.invalid"));
const toDate = (text: string): Date => new Date(text);

export const dayInputSchema = z.iso.date().transform(toDate).pipe(storableDate);
export const instantInputSchema = z.iso.datetime({ offset: true }).transform(toDate).pipe(storableDate);
export const decimalInputSchema = z.number().gt(-1e35).lt(1e35);

type JsonValue = string | number | boolean | object;

export const jsonInputSchema = z
  .custom<unknown>()
  .refine((value) => value != null, problem("core.validation.required"))
  .refine((value) => !Number.isNaN(value), problem("architect.fields.bad_json"))
  .transform((value) => value as JsonValue);

export const daySchema = z
  .date()
  .transform((date) => date.toISOString().slice(0, 10))
  .pipe(z.iso.date());

export const bigIntegerSchema = z.bigint().transform(Number).pipe(z.number());

export const decimalSchema = z
  .custom<{ toNumber(): number }>()
  .transform((decimal) => decimal.toNumber())
  .pipe(z.number());

/** The words for each value that a column may hold. */
export type Choices<Value extends string = string> = Record<Value, MessageKey>;

export function choiceInputSchema<Value extends string>(choices: Choices<Value>): z.ZodType<Value, Value> {
  return z.enum(Object.keys(choices)) as z.ZodType as z.ZodType<Value, Value>;
}

export function choiceSchema<Value extends string>(choices: Choices<Value>): z.ZodType<Value, string> {
  return z.string().pipe(choiceInputSchema(choices) as z.ZodType<Value, string>);
}
