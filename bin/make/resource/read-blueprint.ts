import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { type BlueprintFile, parseBlueprintFile } from "@/lib/modules/architect/schema";
import { SetupError } from "@/lib/platform/env";

/** `-` is standard input. */
export async function readBlueprint(path: string): Promise<BlueprintFile> {
  const bytes = await (path === "-" ? buffer(process.stdin) : readFile(path)).catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(
      error.code === "ENOENT" ? `There is no file ${path}.` : `${path} cannot be read (${error.code}).`,
    );
  });
  const result = parseBlueprintFile(bytes);
  if ("problems" in result) throw new SetupError([`${path} is not a blueprint.`, ...result.problems].join("\n  "));
  return result;
}
