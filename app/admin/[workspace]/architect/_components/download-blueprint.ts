import type { Blueprint } from "@/lib/modules/architect/schema";

/** As the file that `tungsten make resource` reads. */
export function downloadBlueprint(blueprint: Blueprint): void {
  const file = new Blob([`${JSON.stringify(blueprint, null, 2)}\n`], { type: "application/json" });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: `${blueprint.table}.json` }).click();
  URL.revokeObjectURL(href);
}
