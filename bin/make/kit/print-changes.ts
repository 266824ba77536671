import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { FileChange } from "./draft";

function verbOf({ before, after }: FileChange): string {
  if (before === null) return "created";
  return after === null ? "deleted" : "updated";
}

export function printSummary(changes: FileChange[]): void {
  for (const change of changes) console.log(`${verbOf(change)}  ${change.path}`);
}

export function printDiffs(changes: FileChange[]): void {
  for (const { path, before, after } of changes) {
    const [from, to] = [before === null ? "/dev/null" : `a/${path}`, after === null ? "/dev/null" : `b/${path}`];
    const options = { headerOptions: FILE_HEADERS_ONLY };
    process.stdout.write(createTwoFilesPatch(from, to, before ?? "", after ?? "", undefined, undefined, options));
  }
}
