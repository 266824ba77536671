import { stripVTControlCharacters } from "node:util";
import { log } from "@/lib/platform/log";

/** Next and some libraries report to the console. This makes their lines JSON, and scrubs them like any other. */
export function sendConsoleToLog(): void {
  for (const level of ["warn", "error"] as const) {
    console[level] = (...parts: unknown[]) => {
      const words = parts.filter((part) => typeof part === "string").join(" ");
      const err = parts.find((part) => part instanceof Error);
      // The page that failed shows this digest as its reference.
      const reference = (err as { digest?: string } | undefined)?.digest;
      log()[level]({ err, reference, reason: stripVTControlCharacters(words) }, "Reported by a library");
    };
  }
}
