import type { Context } from "@/lib/platform/context";
import { articleSource } from "./articles/article-source";
import { fileSource } from "./files/file-source";
import type { DocSource, Library } from "./source";

/** A workspace's own words come first. */
const SOURCES: DocSource[] = [articleSource, fileSource];

export async function loadLibraries(context: Context): Promise<Library[]> {
  const libraries = [];
  for (const source of SOURCES) libraries.push(await source.load(context));
  return libraries;
}
