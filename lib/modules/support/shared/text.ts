import { z } from "zod";
import type { MessageKey } from "@/lib/core/messages";
import { problem } from "@/lib/core/validation";

// The widget is another company's script, running with the admin's origin. Nothing here relies on how it escapes
// what a workspace gives it, so no value may hold what would end a tag, an attribute or a style rule.

export function plainText(max: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(max)
    .refine((text) => !/[<>"\p{Cc}]/u.test(text), problem("support.errors.markup"));
}

/** Empty, or all of it in the pattern. */
export function shaped(pattern: RegExp, key: MessageKey, max = 100): z.ZodString {
  return z
    .string()
    .trim()
    .max(max)
    .refine((text) => !text || pattern.test(text), problem(key));
}
