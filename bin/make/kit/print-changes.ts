import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { FileChange } from "./draft";

export function statusOf({ before, after }: FileChange): "created" | "updated" | "deleted" {
  if (before === null) return "created";
  return after === null ? "deleted" : "updated";
}

/** A unified diff, which `git apply` takes. */
export function diffOf({ path, before, after }: FileChange): string {
  const [from, to] = [before === null ? "/dev/null" : `a/${path}`, after === null ? "/dev/null" : `b/${path}`];
  const options = { headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(from, to, before ?? "", after ?? "", undefined, undefined, options);
}

export function printSummary(changes: FileChange[]): void {
  for (const change of changes) console.log(`${statusOf(change)}  ${change.path}`);
}

export function printDiffs(changes: FileChange[]): void {
  for (const change of changes) process.stdout.write(diffOf(change));
}
