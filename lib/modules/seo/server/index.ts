import type { ServerModule } from "@/lib/platform/server-module";
import { listSchemaTypes } from "./list-schema-types";

export { listSchemaTypes };
export { buildHead, type Head, headHtml } from "./head";
export type { Alternate, Faq, List, PageContent, SeoPage, Video } from "./page";
export { robotsTxt, type SitemapEntry, sitemapXml } from "./sitemap";
export { unknownStructuredData } from "./unknown-structured-data";

export const seoModule: ServerModule = { operations: [listSchemaTypes] };
