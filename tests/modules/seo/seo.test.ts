import { SaxesParser } from "saxes";
import sharp from "sharp";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { parse } from "@/lib/core/validation";
import { createFile, setFileAudience } from "@/lib/modules/files/server";
import { businessSchema, LENGTHS, SCHEMA_TYPES, seoSchema } from "@/lib/modules/seo/schema";
import { buildHead, headHtml, listSchemaTypes, robotsTxt, sitemapXml } from "@/lib/modules/seo/server";
import { customGenerators } from "@/lib/modules/seo/server/custom";
import { createShortcode } from "@/lib/modules/shortcodes/server";
import { inWorkspace } from "@/lib/platform/context";
import { parseHtml } from "@/lib/platform/html/parse";
import { upload } from "../../support/upload";
import { createTestWorkspace } from "../../support/workspace";

const HOME = "https://school.example/";
const URL_EN = `${HOME}open-day`;
const alternates = [
  { locale: "en", url: URL_EN },
  { locale: "ar", url: `${HOME}ar/open-day` },
];
const crumbs = [
  { name: "Home", url: HOME },
  { name: "Open day", url: URL_EN },
];

let owner;
beforeAll(async () => {
  ({ owner } = await createTestWorkspace({ locales: ["en", "ar"], time_zone: "Europe/Madrid" }));
  await createShortcode.call(owner, { tag: "box", label: "Box", template: "<b>{{content}}</b>" });
});

async function headOf({ seo = {}, business = {}, ...more } = {}) {
  const head = await inWorkspace(owner, (context) =>
    buildHead(context, {
      site: { name: "Riverside", url: HOME, business: parse(businessSchema, business) },
      url: URL_EN,
      locale: "en",
      title: "Open day",
      published_at: "2027-01-02T03:04:05Z",
      breadcrumbs: crumbs,
      seo: parse(seoSchema, seo),
      imageUrl: ({ id }, { width, height, fit }) => `${HOME}${id}/${fit}-${width}x${height}`,
      ...more,
    }),
  );
  const nodes = head.jsonLd.map((json) => JSON.parse(json));
  return {
    ...head,
    tags: Object.fromEntries(head.meta.map((tag) => [tag.name ?? tag.property, tag.content])),
    types: nodes.map((node) => node["@type"]),
    node: (type) => nodes.find((node) => node["@type"] === type),
  };
}

async function picture(width, height) {
  const bytes = await sharp({ create: { width, height, channels: 3, background: "teal" } })
    .jpeg()
    .toBuffer();
  return (await createFile.call(owner, { file: await upload("a.jpg", bytes) })).id;
}

describe("head tags", () => {
  test("a page without settings is described by its title and text, without shortcodes", async () => {
    const texts = [`<h2>Come &amp; see</h2><p>[box]hidden[/box]${"our labs ".repeat(30)}</p>`];
    const { title, tags, links } = await headOf({ content: { texts }, alternates });
    expect(title).toBe("Open day | Riverside");
    expect(tags.description).toMatch(/^Come & see our labs .{120,140}(our|labs)…$/);
    expect(tags).toMatchObject({
      robots: "index,follow",
      "og:type": "website",
      "og:title": "Open day",
      "og:url": URL_EN,
      "og:locale": "en_US",
      "og:locale:alternate": "ar_EG",
      "twitter:card": "summary_large_image",
      "twitter:description": tags.description,
    });
    expect(links.map(({ hreflang, href }) => [hreflang, href])).toEqual([
      [undefined, URL_EN],
      ...alternates.map(({ locale, url }) => [locale, url]),
      ["x-default", URL_EN],
    ]);
  });

  test("settings win in their own language", async () => {
    const seo = {
      title: "Visit us",
      description: { en: "Tours[box] all day", ar: "جولات" },
      focus_keyword: "open day",
      canonical_url: "https://main.example/visit",
      robots: "noindex,follow",
      og_title: "Shared",
      og_type: "article",
      twitter_site: "riverside",
      update_notes: "For editors",
    };
    const head = await headOf({ seo });
    expect(head).toMatchObject({ title: "Visit us", links: [{ rel: "canonical", href: seo.canonical_url }] });
    expect(head.tags).toMatchObject({
      description: "Tours all day",
      keywords: "open day",
      robots: "noindex,follow",
      "og:url": seo.canonical_url,
      "article:published_time": "2027-01-02T03:04:05.000Z",
      "twitter:title": "Shared",
      "twitter:site": "@riverside",
    });
    expect(headHtml(head)).not.toContain("For editors");
    expect(
      await headOf({ seo, locale: "ar", title: "يوم مفتوح", url: alternates[1].url, noindex: true }),
    ).toMatchObject({
      title: "يوم مفتوح | Riverside",
      tags: { description: "جولات", "og:url": alternates[1].url, robots: "noindex,nofollow" },
    });
  });

  test("the share image falls back to the hero, cropped to size, and is never a private file", async () => {
    const [hero, own] = [await picture(2000, 2000), await picture(600, 600)];
    const tagsOf = async (seo) => (await headOf({ seo, content: { hero_image_id: hero } })).tags;
    expect(await tagsOf({})).toMatchObject({
      "og:image": `${HOME}${hero}/cover-1200x630`,
      "og:image:height": "630",
      "twitter:image": `${HOME}${hero}/cover-1200x600`,
    });
    expect(await tagsOf({ og_image: own })).toMatchObject({ "og:image:width": "600", "og:image:height": "315" });
    expect(await tagsOf({ og_use_hero_image: false })).not.toHaveProperty("og:image");
    await inWorkspace(owner, (context) => setFileAudience(context, { ids: [own] }, ["owner"]));
    expect((await tagsOf({ og_image: own }))["og:image"]).toContain(hero);
  });

  test("no value can leave its tag, its attribute or its script", async () => {
    const hostile = '</title></script>"><!--<script>x()</script>';
    const head = await headOf({ title: hostile, content: { faqs: [{ question: hostile, answer: hostile }] } });
    const elements = parseHtml(headHtml(head)).children;
    expect(elements).toHaveLength(1 + head.meta.length + head.links.length + head.jsonLd.length);
    const [faq] = elements
      .filter(({ tagName }) => tagName === "script")
      .map(({ children }) => JSON.parse(children[0].value));
    expect(faq.mainEntity[0]).toMatchObject({ name: hostile, acceptedAnswer: { text: hostile } });
  });

  test("settings that would mislead are refused by name", () => {
    const refused = (schema, value) => schema.safeParse(value).error?.issues[0].path.join(".");
    for (const [key, { max }] of Object.entries(LENGTHS)) {
      expect([max, max + 1].map((length) => refused(seoSchema, { [key]: "a".repeat(length) }))).toEqual([
        undefined,
        key,
      ]);
    }
    expect(refused(seoSchema, { canonical_url: "javascript:x()" })).toBe("canonical_url");
    expect(refused(seoSchema, { structured_data: Array(11).fill({ type: "Person" }) })).toBe("structured_data");
    expect(refused(seoSchema, { structured_data: [{ type: "Event", data: { starts_at: "2027-02-30T10:00" } }] })).toBe(
      "structured_data.0.data.starts_at",
    );
    expect(refused(businessSchema, { profiles: ["javascript:x()"] })).toBe("profiles.0");
    expect(refused(businessSchema, { opening_hours: [{ days: ["Monday"], opens: "9", closes: "17:00" }] })).toBe(
      "opening_hours.0.opens",
    );
  });
});

describe("structured data", () => {
  const content = {
    texts: ["<p>One[box /]</p>", "<p>Two</p>"],
    images: [`${HOME}a.jpg`],
    faqs: [{ question: "When?[box]", answer: "<p>At <b>ten</b></p>", html: true }],
    videos: [{ name: "Tour", embed_url: "https://video.example/1" }],
    lists: [{ name: "Staff", items: [{ name: "Ana", url: `${HOME}ana` }, { name: "Bo" }] }],
  };

  test("a page's blocks give several schemas without being asked", async () => {
    const { types, node } = await headOf({ content });
    expect(types).toEqual(["Article", "FAQPage", "ItemList", "VideoObject", "BreadcrumbList"]);
    expect(node("Article")).toMatchObject({
      "@context": "https://schema.org",
      headline: "Open day",
      articleBody: "One Two",
      image: content.images,
    });
    expect(node("FAQPage").mainEntity).toEqual([
      { "@type": "Question", name: "When?", acceptedAnswer: { "@type": "Answer", text: "At ten" } },
    ]);
    expect(node("ItemList").itemListElement[1]).toEqual({ "@type": "ListItem", position: 2, name: "Bo" });
    expect(node("VideoObject")).toMatchObject({
      name: "Tour",
      uploadDate: "2027-01-02T03:04:05.000Z",
      thumbnailUrl: content.images[0],
    });
    expect(node("BreadcrumbList").itemListElement.map(({ item }) => item)).toEqual([HOME, URL_EN]);
    expect((await headOf({ content, seo: { structured_data: [{ type: "NewsArticle" }] } })).types).not.toContain(
      "Article",
    );
  });

  test("each of the thirteen types is written from what an editor gives", async () => {
    const data = {
      starts_at: "2027-07-01T18:30",
      ends_at: "2027-07-01T20:00:00.0000000000",
      steps: "Mix\n\nBake",
      ingredients: "Flour",
      prep_minutes: 5,
      cook_minutes: "20",
      price: 0,
      currency: "eur",
    };
    const nodes = {};
    for (const type of Object.keys(SCHEMA_TYPES)) {
      nodes[type] = (await headOf({ content, seo: { structured_data: [{ type, data }] } })).node(type);
    }
    expect(Object.values(nodes).filter(Boolean)).toHaveLength(13);
    expect(JSON.stringify(nodes)).not.toMatch(/null|""|\[\]/);
    expect(nodes.Event).toMatchObject({ startDate: "2027-07-01T18:30:00+02:00", location: [{ name: "Riverside" }] });
    expect(nodes.Event.endDate).toBe("2027-07-01T20:00:00+02:00");
    expect(nodes.Product.offers).toMatchObject({ price: "0", priceCurrency: "EUR" });
    expect(nodes.Recipe).toMatchObject({ totalTime: "PT25M", recipeInstructions: [{ text: "Mix" }, { text: "Bake" }] });
    expect((await headOf({ seo: { structured_data: [{ type: "Event" }, { type: "Unknown" }] } })).types).toEqual([
      "BreadcrumbList",
    ]);
  });

  test("the home page says who is behind the site", async () => {
    const home = { breadcrumbs: crumbs.slice(0, 1) };
    expect((await headOf(home)).types).toEqual(["Organization"]);
    const business = {
      street: "1 Mill Lane",
      price_range: "££",
      opening_hours: [{ days: ["Monday"], opens: "08:00", closes: "16:00" }],
    };
    expect((await headOf({ ...home, business })).node("LocalBusiness")).toMatchObject({
      address: { streetAddress: "1 Mill Lane" },
      priceRange: "££",
      openingHoursSpecification: [{ dayOfWeek: ["Monday"], opens: "08:00", closes: "16:00" }],
    });
  });

  test("code can add a generator and replace one", async () => {
    onTestFinished(() => void customGenerators.splice(-2));
    customGenerators.push(
      {
        type: "Course",
        details: { code: "Code" },
        generate: (page, { code }) => ({ "@type": "Course", name: page.title, courseCode: code }),
      },
      { type: "Article", generate: () => ({ "@type": "Article", headline: "Mine" }) },
    );
    const { node } = await headOf({ content, seo: { structured_data: [{ type: "Course", data: { code: "P1" } }] } });
    expect([node("Course").courseCode, node("Article").headline]).toEqual(["P1", "Mine"]);
    expect((await listSchemaTypes.call(owner, {})).at(-1)).toMatchObject({
      type: "Course",
      details: [{ key: "code", label: "Code" }],
    });
  });
});

test("the sitemap is XML that lists each language of what may be indexed, and robots.txt leads to it", () => {
  const xml = sitemapXml([
    { url: URL_EN, alternates, updated_at: new Date(0) },
    { url: `${HOME}r&d/قسم` },
    { url: `${HOME}hidden`, seo: { robots: "noindex,follow" } },
    { url: `${HOME}copy`, seo: { canonical_url: URL_EN } },
  ]);
  const texts = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("text", (text) => text.startsWith("https") && texts.push(text));
  parser.write(xml).close();
  expect(texts).toEqual([URL_EN, alternates[1].url, `${HOME}r&d/%D9%82%D8%B3%D9%85`]);
  expect([xml.match(/hreflang/g).length, xml.match(/<lastmod>1970/g).length]).toEqual([6, 2]);
  expect(sitemapXml(Array.from({ length: 50_001 }, (_, n) => ({ url: HOME + n }))).match(/<loc>/g)).toHaveLength(
    50_000,
  );
  expect(robotsTxt({ sitemapUrl: `${HOME}sitemap.xml`, disallow: ["/api/"] })).toBe(
    `User-agent: *\nDisallow: /api/\nAllow: /\n\nSitemap: ${HOME}sitemap.xml\n`,
  );
});
