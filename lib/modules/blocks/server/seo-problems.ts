import type { FieldProblems } from "@/lib/core/errors";
import type { Seo } from "@/lib/modules/seo/schema";
import { singleton } from "@/lib/platform/singleton";

type SeoCheck = (seo: Seo, earlier?: Seo) => FieldProblems;

const offered = singleton("seo-check", (): { check?: SeoCheck } => ({}));

/** For the registry: only `seo` knows the types that code has added, and it stands above collections. */
export function registerSeoCheck(check: SeoCheck): void {
  offered().check = check;
}

export function seoProblems(seo: Seo, earlier?: Seo): FieldProblems {
  return offered().check?.(seo, earlier) ?? {};
}
