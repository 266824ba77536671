import type { z } from "zod";
import { parse } from "@/lib/core/validation";
import { assertStorable } from "../storable";

/** The checks that an operation gives its input, for forms that are sent outside any workspace. */
export function readForm<S extends z.ZodType>(schema: S, input: unknown): z.output<S> {
  assertStorable(input);
  return parse(schema, input);
}
