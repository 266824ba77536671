import { adminPage, titled } from "@/app/_server/page";
import { ArticleForm } from "../_components/article-form";
import { sectionNames } from "../all-articles";

export const generateMetadata = titled("handbook.articles.new");

export default adminPage(async ({ actor }) => <ArticleForm sections={await sectionNames(actor)} />);
