import { rebuildIndex } from "@/lib/modules/handbook/server";
import { say } from "../say";

export async function index(): Promise<void> {
  const { docs, problems } = await rebuildIndex();
  const locales = [...new Set(docs.map(({ locale }) => locale))].sort();
  const counts = locales.map((locale) => `${locale} ${docs.filter((doc) => doc.locale === locale).length}`);
  for (const problem of problems) say(problem);
  console.log(docs.length ? `Indexed the handbook's pages: ${counts.join(", ")}.` : "The handbook has no pages.");
  if (problems.length) process.exitCode = 1;
}
