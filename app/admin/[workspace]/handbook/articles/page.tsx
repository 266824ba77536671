import { adminPage, titled } from "@/app/_server/page";
import { ArticleList } from "./_components/article-list";
import { allArticles } from "./all-articles";

export const generateMetadata = titled("handbook.articles.title");

export default adminPage(async ({ actor }) => <ArticleList articles={await allArticles(actor)} />);
