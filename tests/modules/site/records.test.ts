import { afterEach, expect, test, vi } from "vitest";
import { MAX_DOCUMENT_LENGTH } from "@/lib/modules/blocks/schema";
import {
  createCollection,
  createRecord,
  deleteRecord,
  eraseRecords,
  restoreRecords,
  updateCollection,
  updateRecord,
} from "@/lib/modules/collections/server";
import { getFile } from "@/lib/modules/files/server";
import { createShortcode, shortcodesModule } from "@/lib/modules/shortcodes/server";
import { createPage, listPages, previewBlocks, siteModule, updatePage, updateSite } from "@/lib/modules/site/server";
import { addImage, get, jsonLd, text } from "../../support/site";
import { createTestWorkspace } from "../../support/workspace";

const fields = [
  { key: "title", translatable: true },
  { key: "day", type: "date" },
  { key: "phone", type: "phone", privacy: { mode: "mask", roles: ["owner"] } },
  { key: "photo", type: "image", privacy: { mode: "blur", roles: ["owner"] } },
  { key: "page", type: "blocks" },
];

async function newsroom(listing = {}) {
  const workspace = await createTestWorkspace({ locales: ["en", "ar"] });
  const { owner } = workspace;
  await createCollection.call(owner, { key: "news", name: "News", fields });
  const blocks = [
    { type: "records", data: { collection: "news", date_field: "day", image_field: "photo", per_page: 3, ...listing } },
  ];
  const { url } = await createPage.call(owner, { title: "News", published: true, blocks });
  const story = (title, page = {}, more = {}) =>
    createRecord.call(owner, {
      key: "news",
      values: { title, page: { published: true, blocks: [text(`<p>About ${title}</p>`)], ...page }, ...more },
    });
  const listed = async (query = "") =>
    jsonLd((await get(url + query)).text).ItemList?.itemListElement.map(({ name }) => name) ?? [];
  return { ...workspace, url, story, listed };
}

afterEach(() => vi.useRealTimers());

test("a block lists the published records in order, a page at a time, and each has a page of its own", async () => {
  const { url, story, listed, slug } = await newsroom();
  for (const [title, day] of [
    ["B", "2026-02-01"],
    ["D", "2026-04-01"],
    ["A", "2026-01-01"],
    ["C", "2026-03-01"],
  ])
    await story(title, {}, { day });
  const draft = await story("Draft", { published: false });
  expect([await listed(), await listed("?page=2"), await listed("?page=99")]).toEqual([["D", "C", "B"], ["A"], ["A"]]);

  const [first] = jsonLd((await get(url)).text).ItemList.itemListElement;
  expect(first.url).toMatch(/\/news\/d-\w{22}$/);
  const page = await get(first.url);
  expect(page.text).toMatch(/<h1>D<\/h1>.*About D/);
  expect(jsonLd(page.text).Article.articleBody).toBe("About D");
  expect((await get(`/w/${slug}/news/${draft.id.slice(4)}`)).status).toBe(404);
  const sitemap = (await get(`/w/${slug}/sitemap.xml`)).text;
  expect(sitemap).toContain(`<loc>${first.url}</loc>`);
  expect(sitemap).not.toContain("draft");
});

test("renaming a record redirects, and the trash takes it off the site at once", async () => {
  const { owner, story, slug, listed } = await newsroom();
  const { id } = await story("Sports day");
  const old = `/w/${slug}/ar/news/sports-day-${id.slice(4)}`;
  expect((await get(old)).status).toBe(200);
  await updateRecord.call(owner, { key: "news", id, values: { title: { en: "Field day", ar: "يوم رياضي" } } });
  const { location } = (await get(old)).headers;
  expect(location).toBe(old.replace("sports", "field"));
  expect((await get(location)).text).toContain("<h1>يوم رياضي</h1>");
  await deleteRecord.call(owner, { key: "news", id });
  expect([(await get(location)).status, await listed()]).toEqual([404, []]);
});

test("someone who may only write records drafts their pages, and cannot change what visitors see", async () => {
  const { owner, member, story, slug } = await newsroom();
  const writer = await member(["records.read", "records.write", "records.delete"]);
  const { id, values } = await story("Fair");
  const save = (actor, page, more = {}) => updateRecord.call(actor, { key: "news", id, values: { page, ...more } });
  const shown = async () => (await get(`/w/${slug}/news/fair-${id.slice(4)}`)).text;
  const image = await addImage(owner);
  const draft = { blocks: [text("Rewritten"), { type: "image", data: { image } }] };
  const forbidden = { code: "forbidden" };
  for (const change of [draft, { published: false }, { publish_at: "2099-01-01" }, { seo: { title: "Mine" } }])
    await expect(save(writer, { ...values.page, ...change })).rejects.toMatchObject(forbidden);
  await expect(save(writer, null)).rejects.toMatchObject(forbidden);
  const create = (page) => createRecord.call(writer, { key: "news", values: { title: "Mine", page } });
  await expect(create({ ...draft, published: true })).rejects.toMatchObject(forbidden);
  expect((await create(draft)).values.page.published).toBe(false);

  const drafted = (await save(writer, { ...values.page, draft }, { day: "2026-05-01" })).values.page;
  expect(await shown()).toContain("About Fair");
  expect(await shown()).not.toMatch(new RegExp(`Rewritten|${image}`));
  expect((await getFile.call(owner, { id: image })).uses).toContainEqual(expect.objectContaining({ owner_id: id }));
  await save(owner, { published: true, ...drafted.draft });
  expect(await shown()).toContain("Rewritten");

  await deleteRecord.call(writer, { key: "news", id });
  const selected = { key: "news", selection: { ids: [id] } };
  await expect(restoreRecords.call(writer, selected)).rejects.toMatchObject(forbidden);
  expect(await restoreRecords.call(owner, selected)).toEqual({ count: 1 });
});

test("a record stays out of sight until its time", async () => {
  const { story, slug, listed } = await newsroom();
  const { id } = await story("Results", { publish_at: "2099-06-01T09:00" });
  const status = async () => (await get(`/w/${slug}/news/results-${id.slice(4)}`)).status;
  vi.setSystemTime("2099-06-01T08:59:59Z");
  expect([await status(), await listed()]).toEqual([404, []]);
  vi.setSystemTime("2099-06-01T09:00:00Z");
  expect([await status(), await listed()]).toEqual([200, ["Results"]]);
});

test("nothing private reaches a record's card or its page", async () => {
  const { owner, url, story, slug } = await newsroom();
  const photo = await addImage(owner);
  const { id } = await story("Ana", { seo: { update_notes: "Editors only" } }, { phone: "+44 7700 900123", photo });
  for (const address of [url, `/w/${slug}/news/ana-${id.slice(4)}`]) {
    const { text: html } = await get(address);
    expect(html).toContain("About Ana");
    expect(html).not.toMatch(new RegExp(`900123|${photo}|Editors only`));
  }
  await expect(story("Ben", { blocks: [{ type: "image", data: { image: photo } }] })).rejects.toThrow("private field");
  const hidden = fields.with(4, { ...fields[4], privacy: { mode: "mask" } });
  await expect(updateCollection.call(owner, { key: "news", name: "News", fields: hidden })).rejects.toThrow(
    "cannot be private",
  );
});

test("someone who may not read records cannot reach one through a shortcode in a page or a preview", async () => {
  const { owner, member, story } = await newsroom();
  await story("Ana", { published: false });
  await story("Ben");
  const source = { collection: "news", field: "title", attribute: "id" };
  await createShortcode.call(owner, { tag: "who", label: "Who", template: "Found {{db.title}}", source });
  const writer = await member(["pages.read", "pages.write", "pages.publish"]);
  const blocks = [text("[who Ana]"), { type: "records", data: { collection: "news" } }];
  expect((await previewBlocks.call(owner, { blocks })).html).toContain("Found Ana");
  const { html } = await previewBlocks.call(writer, { blocks });
  expect([html.includes("Found"), html.includes("About Ben")]).toEqual([false, true]);

  const { id } = await createPage.call(owner, { title: "Staff", blocks });
  await updatePage.call(writer, { id, blocks: [text("Meet [who Ana]")] });
  const faqs = [{ question: "Who?", answer: { ar: "[who Ben x=&quot;]" } }];
  for (const block of [text("[who Ben]"), { type: "faqs", data: { faqs } }])
    await expect(updatePage.call(writer, { id, blocks: [block] })).rejects.toMatchObject({ code: "forbidden" });
});

test("a record's blocks count as a use of their images, which go when it is erased", async () => {
  const { owner, story } = await newsroom();
  const image = await addImage(owner);
  const { id } = await story("Art", { blocks: [{ type: "image", data: { image } }] });
  expect((await getFile.call(owner, { id: image })).uses).toMatchObject([{ owner_id: id }]);
  await deleteRecord.call(owner, { key: "news", id });
  await eraseRecords.call(owner, { key: "news", selection: { ids: [id] } });
  await expect(getFile.call(owner, { id: image })).rejects.toMatchObject({ code: "not_found" });
});

test("a record's blocks are checked, and the refusal says where", async () => {
  const { story } = await newsroom();
  await expect(story("A", { blocks: [text("Fine"), { type: "hero", data: {} }] })).rejects.toThrow(
    "Block 2 (Hero), Headline: This is required.",
  );
  await expect(story("A", { seo: { schema_type: "Persn" } })).rejects.toThrow(/structured_data.0.type.*Person/);
  await expect(story("A", { is_published: true })).rejects.toThrow("is_published");
  const long = Array(5).fill(text("a".repeat(MAX_DOCUMENT_LENGTH / 5)));
  await expect(story("A", { blocks: long })).rejects.toThrow("500,000 characters");
});

test("a custom field cannot hold blocks", async () => {
  const { owner } = await createTestWorkspace();
  const change = updateCollection.call(owner, { key: "_members", name: "Members", fields: [fields[4]] });
  await expect(change).rejects.toThrow("custom field cannot hold blocks");
});

test("a set limits what can be added, and leaves what is there", async () => {
  const { owner, story } = await newsroom();
  const { id, values } = await story("Words");
  await updateCollection.call(owner, {
    key: "news",
    name: "News",
    fields: fields.with(4, { ...fields[4], block_set: "media" }),
  });
  await expect(story("More words")).rejects.toThrow("image, video, gallery, carousel");
  const kept = await updateRecord.call(owner, {
    key: "news",
    id,
    values: { page: { ...values.page, published: false } },
  });
  expect(kept.values.page.blocks).toEqual(values.page.blocks);
  await updateSite.call(owner, { block_set: "basic" });
  await expect(createPage.call(owner, { title: "A", blocks: [{ type: "faqs" }] })).rejects.toThrow(
    "hero, text, text_with_image",
  );
});

test("the sample site is whole in both languages, loads once, and shows nobody from People", async () => {
  const { owner, slug } = await createTestWorkspace({ locales: ["en", "ar"] });
  const people = [{ key: "staff_id" }, { key: "name" }];
  await createCollection.call(owner, { key: "people", name: "People", description: "Sample data", fields: people });
  await createRecord.call(owner, { key: "people", values: { staff_id: "00201", name: "Imported Pupil" } });
  await shortcodesModule.loadSample(owner);
  await siteModule.loadSample(owner);
  await siteModule.loadSample(owner);
  const { data: pages } = await listPages.call(owner, {});
  expect(pages.map(({ untranslated }) => untranslated)).toEqual([[], [], [], [], []]);
  const links = new Set([`/w/${slug}`]);
  for (const link of links) {
    const { status, text: html } = await get(link);
    expect(status, link).toBe(200);
    expect(html).toMatch(/invented|نسج الخيال/);
    expect(html).not.toContain("Imported Pupil");
    for (const [, found] of html.matchAll(/<a[^>]* href="(\/w\/[^"_]*)"/g)) links.add(found);
  }
  expect(links.size).toBe(16);
  expect((await get(`/w/${slug}/news`)).text).toContain("Open morning");
});
