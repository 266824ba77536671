import type { BreadcrumbList, FAQPage, ItemList, VideoObject } from "schema-dts";
import type { List, Video } from "../page";
import type { SchemaGenerator } from "./generator";
import { linesOf } from "./parts";

export const faqGenerator: SchemaGenerator = {
  type: "FAQPage",
  automatic: () => true,
  generate({ faqs, url, locale }): FAQPage | null {
    if (!faqs.length) return null;
    return {
      "@type": "FAQPage",
      url,
      inLanguage: locale,
      mainEntity: faqs.map(({ question, answer }) => ({
        "@type": "Question",
        name: question,
        acceptedAnswer: { "@type": "Answer", text: answer },
      })),
    };
  },
};

export const videoGenerator: SchemaGenerator = {
  type: "VideoObject",
  automatic: () => true,
  generate(page, { video_url, uploaded_on }): VideoObject[] {
    const typed: Video[] = video_url ? [{ content_url: video_url }] : [];
    return [...page.videos, ...typed].map((video) => ({
      "@type": "VideoObject",
      name: video.name || page.title,
      description: video.description || page.texts.description || page.title,
      embedUrl: video.embed_url,
      contentUrl: video.content_url,
      thumbnailUrl: video.thumbnail_url ?? page.images[0],
      uploadDate: uploaded_on ?? page.published ?? page.modified,
    }));
  },
};

export const listGenerator: SchemaGenerator = {
  type: "ItemList",
  automatic: () => true,
  generate(page, details): ItemList[] {
    const typed: List = { items: linesOf(details.items).map((name) => ({ name })) };
    return [...page.lists, typed]
      .filter(({ items }) => items.length)
      .map(({ name, items }) => ({
        "@type": "ItemList",
        name: name || page.title,
        numberOfItems: items.length,
        itemListElement: items.map(({ name, url, image }, index) => ({
          "@type": "ListItem",
          position: index + 1,
          name,
          url,
          image,
        })),
      }));
  },
};

export const breadcrumbGenerator: SchemaGenerator = {
  type: "BreadcrumbList",
  automatic: ({ breadcrumbs }) => breadcrumbs.length > 1,
  generate: ({ breadcrumbs }): BreadcrumbList => ({
    "@type": "BreadcrumbList",
    itemListElement: breadcrumbs.map(({ name, url }, index) => ({
      "@type": "ListItem",
      position: index + 1,
      name,
      item: url,
    })),
  }),
};
