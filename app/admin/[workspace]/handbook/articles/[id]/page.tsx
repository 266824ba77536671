import { adminPage, titled } from "@/app/_server/page";
import { getArticle } from "@/lib/modules/handbook/server";
import { ArticleForm } from "../_components/article-form";
import { sectionNames } from "../all-articles";

export const generateMetadata = titled("handbook.articles.edit_title");

export default adminPage<{ id: string }>(async ({ actor, params: { id } }) => {
  const [article, sections] = await Promise.all([getArticle.call(actor, { id }), sectionNames(actor)]);
  return <ArticleForm article={article} sections={sections} />;
});
