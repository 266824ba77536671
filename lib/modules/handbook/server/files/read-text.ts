import { readFile } from "node:fs/promises";
import { parse } from "yaml";
import { z } from "zod";

const FRONT_MATTER = /^\s*---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

/** UTF-8, or UTF-16 with a byte-order mark. Anything else is refused, since a guess would garble the page. */
export async function readText(path: string): Promise<string> {
  const bytes = await readFile(path);
  const mark = bytes.subarray(0, 2).toString("hex");
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return text.replace(/\r\n?/g, "\n").normalize();
  } catch {
    // Reported below.
  }
  throw new Error("It is not UTF-8 text. Save it again as UTF-8.");
}

/** Throws one line that names the fault. Every scalar is text, so that `title: 2027` and `no:` mean what they say. */
export function readYaml<S extends z.ZodType>(schema: S, text: string): z.output<S> {
  const { data, error } = schema.safeParse(parse(text, { schema: "failsafe", logLevel: "error" }) || {});
  if (error)
    throw new Error(
      z
        .prettifyError(error)
        .replace(/✖ /g, "")
        .replace(/\s*\n\s*/g, " "),
    );
  return data;
}

export function splitFrontMatter(text: string): { yaml: string; body: string } {
  const [whole = "", yaml = ""] = FRONT_MATTER.exec(text) ?? [];
  return { yaml, body: text.slice(whole.length) };
}
