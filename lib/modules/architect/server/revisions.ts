import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { AppError, found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { packageRoot } from "@/lib/platform/package-root";
import { singleton } from "@/lib/platform/singleton";
import { blueprintSchema, type Revision, revisionSchema } from "../schema";

// Revisions are files in the checkout, so that they are committed and branched with the code that they made.

/** The checkout that is read and written: the one that is running, unless a test has put another in its place. */
export const checkout = singleton("architect.checkout", () => ({ root: packageRoot() }));

const storedSchema = revisionSchema.extend({ blueprint: blueprintSchema });

export function revisionPath(table: string, number: number): string {
  return `blueprints/${table}/${String(number).padStart(4, "0")}.json`;
}

function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

function readRevision(root: string, path: string): Revision {
  try {
    return storedSchema.parse(JSON.parse(readFileSync(join(root, path), "utf8")));
  } catch {
    throw new AppError("conflict", msg("architect.errors.bad_revision", { path }));
  }
}

function revisionPaths(root: string, table: string): string[] {
  const names = namesIn(join(root, "blueprints", table)).filter((name) => /^\d+\.json$/.test(name));
  return names.map((name) => `blueprints/${table}/${name}`);
}

/** Oldest first. */
export function readRevisions(table: string, root: string = checkout().root): Revision[] {
  return revisionPaths(root, table).map((path) => readRevision(root, path));
}

/** Each resource's last revision, by table. */
export function latestRevisions(root: string = checkout().root): Map<string, Revision> {
  const tables = namesIn(join(root, "blueprints")).filter((name) => /^\w+$/.test(name));
  const paths = tables.flatMap((table) => revisionPaths(root, table).slice(-1));
  return new Map(paths.map((path) => readRevision(root, path)).map((last) => [last.blueprint.table, last]));
}

export function requireRevision(table: string, number?: number): Revision {
  const revisions = readRevisions(table);
  const last = found(revisions.at(-1), msg("architect.errors.no_blueprint", { table }));
  if (number === undefined) return last;
  const revision = revisions.find((kept) => kept.number === number);
  return found(revision, msg("architect.errors.no_revision", { table, number: String(number) }));
}
