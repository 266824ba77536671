import type { Article } from "schema-dts";
import { shorten } from "../../schema";
import type { SchemaGenerator } from "./generator";
import { authorOf, publisherOf } from "./parts";

const KINDS = ["Article", "BlogPosting", "NewsArticle"] as const;
const LONGEST_HEADLINE = 110;
/** The words are already on the page, so a long one need not be sent twice in full. */
const LONGEST_BODY = 5000;

export const articleGenerators = KINDS.map((type): SchemaGenerator => ({
  type,
  automatic: (page, chosen) =>
    type === "Article" && Boolean(page.body || page.hasPictures) && !KINDS.some((kind) => chosen.includes(kind)),
  generate: (page, details): Article => ({
    "@type": type,
    headline: shorten(page.title, LONGEST_HEADLINE),
    description: page.texts.description,
    url: page.url,
    mainEntityOfPage: page.url,
    inLanguage: page.locale,
    image: page.images,
    datePublished: page.published,
    dateModified: page.modified,
    author: authorOf(page, details),
    publisher: publisherOf(page),
    articleSection: details.section,
    keywords: page.keyword,
    articleBody: shorten(page.body, LONGEST_BODY),
  }),
}));
