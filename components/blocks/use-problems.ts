import { useLocale } from "next-intl";
import { translate } from "@/lib/core/messages";
import { problemsOf } from "@/lib/core/validation";
import { type Block, type BlockSet, checkBlocks } from "@/lib/modules/blocks/schema";
import { type Seo, seoSchema } from "@/lib/modules/seo/schema";

/** What the server would refuse in some blocks and their SEO, by path, as far as the browser can tell. */
export function useProblems(blocks: Block[], seo: Seo, set: BlockSet): Record<string, string> {
  const locale = useLocale();
  const issues = seoSchema.safeParse(seo, { reportInput: true }).error?.issues ?? [];
  const problems = {
    ...checkBlocks(blocks, { set, before: blocks }).problems,
    ...problemsOf(issues.map((issue) => ({ ...issue, path: ["seo", ...issue.path] }))),
  };
  return Object.fromEntries(
    Object.entries(problems).flatMap(([path, [first]]) => (first ? [[path, translate(first, locale)]] : [])),
  );
}
