import { z } from "zod";
import { msg, translate } from "@/lib/core/messages";
import { problemsOf } from "@/lib/core/validation";
import { type Blueprint, blueprintSchema } from "./blueprint";
import { MODES } from "./generation";

const agreed = z.boolean().catch(false);

/** How a file asks to be run, in Filament Architect's words. */
const wishesSchema = z.object({
  generation_mode: z.enum(MODES).catch("merge"),
  run_migration: agreed,
  allow_likely_renames: agreed,
  allow_destructive_changes: agreed,
});

export interface BlueprintFile {
  blueprint: Blueprint;
  wishes: z.output<typeof wishesSchema>;
}

/** PowerShell redirects output as UTF-16, with its mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** A file's blueprint, or all that is wrong with it. */
export function parseBlueprintFile(bytes: Uint8Array, locale?: string): BlueprintFile | { problems: string[] } {
  let text: string | undefined;
  let json: unknown;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    json = JSON.parse(text);
  } catch (error) {
    const isText = text !== undefined && !text.includes("\0");
    const reason = isText
      ? msg("architect.errors.not_json", { detail: (error as Error).message })
      : msg("architect.errors.not_utf8");
    return { problems: [translate(reason, locale)] };
  }
  const result = blueprintSchema.safeParse(json, { reportInput: true });
  if (result.success) return { blueprint: result.data, wishes: wishesSchema.parse(json) };
  const problems = Object.entries(problemsOf(result.error.issues)).flatMap(([field, messages]) =>
    messages.map((message) => {
      const problem = translate(message, locale);
      return field ? translate(msg("core.errors.invalid_field", { field, problem }), locale) : problem;
    }),
  );
  return { problems };
}
