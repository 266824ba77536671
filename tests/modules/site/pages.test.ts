import { readdirSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import sharp from "sharp";
import { afterEach, describe, expect, test, vi } from "vitest";
import { textBlock } from "@/lib/modules/blocks/schema";
import { createCampaign } from "@/lib/modules/campaigns/server";
import { createCollection, createRecord } from "@/lib/modules/collections/server";
import { deleteFile, getFile, setFileAudience, updateFile } from "@/lib/modules/files/server";
import { createShortcode, updateShortcode } from "@/lib/modules/shortcodes/server";
import { KEPT_REVISIONS, RESERVED_SLUGS } from "@/lib/modules/site/schema";
import * as site from "@/lib/modules/site/server";
import { inWorkspace } from "@/lib/platform/context";
import { pool, unscoped } from "@/lib/platform/db/client";
import { form, restClient } from "../../support/rest";
import { addImage, clip, get, jsonLd, text } from "../../support/site";
import { createTestWorkspace } from "../../support/workspace";

const { createPage, getPage, updatePage, publishPage, unpublishPage, updateSite } = site;
const publish = (owner, page) => createPage.call(owner, { title: "About", published: true, ...page });
const refusal = (promise) =>
  promise.then(
    () => null,
    (error) => error.toFailure(),
  );
const imagesOf = (html) => html.match(/\/w\/[\w-]+\/_site\/images\/[^"\s]+/g) ?? [];

afterEach(() => vi.useRealTimers());

describe("publishing", () => {
  test("a program publishes questions with the least input, and visitors and search engines get them", async () => {
    const { apiKey, slug } = await createTestWorkspace();
    const faqs = [{ question: "Is 1 < 2 & </script><b>so</b>?", answer: 'Yes: "always".\n\n<i>Really</i>.' }];
    const { status, body } = await restClient(await apiKey())("POST", "/pages", {
      slug: "help",
      title: "Help <me>",
      published: true,
      blocks: [{ type: "faqs", data: { faqs } }],
    });
    expect(status).toBe(201);
    expect(body.data.url).toMatch(new RegExp(`^http.*/w/${slug}/help$`));

    const page = await get(body.data.url);
    expect(page.status).toBe(200);
    expect(page.text).toContain("<h1>Help &lt;me></h1>");
    expect(page.text).not.toMatch(/<b>|<i>|<script>/);
    expect(jsonLd(page.text).FAQPage.mainEntity).toMatchObject([
      { name: faqs[0].question, acceptedAnswer: { text: 'Yes: "always". <i>Really</i>.' } },
    ]);
    expect(page.headers["content-security-policy"]).toContain("default-src 'none'; script-src 'none'");
    expect((await get(`/w/${slug}/sitemap.xml`)).text).toContain(`<loc>${body.data.url}</loc>`);
    expect((await get(`/w/${slug}/robots.txt`)).text).toContain(`/w/${slug}/sitemap.xml`);
    expect((await get(`/w/${slug}`)).text).toContain(`href="/w/${slug}/help"`);
  });

  test("a draft shows only through its preview link, until it is published", async () => {
    const { owner, slug } = await createTestWorkspace();
    const { id, url, preview_url } = await publish(owner, { published: false, blocks: [text("First")] });
    expect((await get(url)).status).toBe(404);
    expect((await get(`/w/${slug}/sitemap.xml`)).text).not.toContain("about");
    expect(await get(preview_url)).toMatchObject({
      text: expect.stringContaining("First"),
      headers: { "x-robots-tag": "noindex", "cache-control": "private, no-store" },
    });

    await publishPage.call(owner, { id });
    expect(await updatePage.call(owner, { id, blocks: [text("Second")] })).toMatchObject({ has_changes: true });
    expect((await get(url)).text).toContain("First");
    expect((await get(preview_url)).text).toContain("Second");
    await publishPage.call(owner, { id });
    expect((await get(url)).text).toContain("Second");
    await unpublishPage.call(owner, { id });
    expect((await get(url)).text).toContain("Page not found");
    await site.renewPreviewLink.call(owner, { id });
    expect((await get(preview_url)).status).toBe(404);
  });

  test("a scheduled version appears at its time in the workspace's zone, with no worker, and later edits stay drafts", async () => {
    const { owner } = await createTestWorkspace({ time_zone: "Asia/Dubai" });
    const { id, url } = await publish(owner, { blocks: [text("Old")] });
    const scheduled = await updatePage.call(owner, { id, blocks: [text("New")], publish_at: "2099-01-01T12:00" });
    expect(scheduled).toMatchObject({ status: "published", publish_at: "2099-01-01T08:00:00.000Z" });
    await updatePage.call(owner, { id, blocks: [text("Newer")] });
    expect((await refusal(publishPage.call(owner, { id, publish_at: "2001-01-01" }))).fields).toHaveProperty(
      "publish_at",
    );

    vi.setSystemTime("2099-01-01T07:59:59Z");
    expect((await get(url)).text).toContain("Old");
    vi.setSystemTime("2099-01-01T08:00:00Z");
    expect((await get(url)).text).toMatch(/New</);
    expect(await getPage.call(owner, { id })).toMatchObject({ publish_at: null, has_changes: true });
  });

  test("old addresses lead straight to the new one, in the visitor's language, until a page takes them", async () => {
    const { owner, slug } = await createTestWorkspace({ locales: ["en", "ar"] });
    const { id } = await publish(owner, { slug: "one" });
    for (const next of ["two", "من-نحن"]) await updatePage.call(owner, { id, slug: next });
    const moved = await get(`/w/${slug}/ar/one?from=mail`);
    expect(moved).toMatchObject({ status: 301, headers: { location: encodeURI(`/w/${slug}/ar/من-نحن?from=mail`) } });
    expect((await get(moved.headers.location)).status).toBe(200);
    await publish(owner, { slug: "one", title: "Another" });
    expect((await get(`/w/${slug}/One/`)).text).toContain("Another");
  });

  test("history restores a version as the draft, and keeps the latest hundred", async () => {
    const { owner, id: workspace } = await createTestWorkspace();
    const { id, url } = await publish(owner, { blocks: [text("First")] });
    await updatePage.call(owner, { id, blocks: [text("Second")], published: true });
    const { data } = await site.listPageRevisions.call(owner, { id });
    const restored = await site.restorePageRevision.call(owner, { id, revision_id: data[1].id });
    expect(restored.blocks[0].data.content).toBe("First");
    expect((await get(url)).text).toContain("Second");

    await pool().query(
      `INSERT INTO page_revisions (id, workspace_id, page_id, action, content, actor_name)
       SELECT 'prev_0' || n, $1, $2, 'saved', '{"title": "", "blocks": []}', '' FROM generate_series(1, $3::int) n`,
      [workspace, id, KEPT_REVISIONS - 2],
    );
    await site.siteModule.schedules[0].job.run({ actor: owner, attempt: 1 }, {});
    const kept = await site.listPageRevisions.call(owner, { id });
    expect(kept.meta.total).toBe(KEPT_REVISIONS);
    expect(kept.data.slice(0, 3).map(({ action }) => action)).toEqual(["restored", "published", "published"]);
  });

  test("saving over someone else's newer draft is refused", async () => {
    const { owner } = await createTestWorkspace();
    const { id, version } = await publish(owner);
    await updatePage.call(owner, { id, version, title: "Theirs" });
    expect(await refusal(updatePage.call(owner, { id, version, title: "Mine" }))).toMatchObject({
      error: "conflict",
      details: { title: "Theirs" },
    });
  });

  test("someone who may only write cannot change what visitors see", async () => {
    const { owner, member } = await createTestWorkspace();
    const writer = await member(["pages.read", "pages.write"]);
    const { id } = await publish(owner);
    await updatePage.call(writer, { id, title: "A draft" });
    const attempts = [{ published: true }, { published: false }, { publish_at: "2099-01-01" }, { slug: "moved" }];
    for (const change of attempts)
      expect((await refusal(updatePage.call(writer, { id, ...change }))).error).toBe("forbidden");
    expect((await refusal(site.deletePage.call(writer, { id }))).error).toBe("forbidden");
    expect((await refusal(publish(writer, { title: "Mine" }))).error).toBe("forbidden");
  });
});

describe("what a program sends", () => {
  test("search settings are read by their other names, and a key that means nothing is refused", async () => {
    const { owner } = await createTestWorkspace();
    const seo = {
      title: null,
      robots_directive: "noindex, follow",
      twitter_card_type: "summary",
      schema_type: "Person",
      schema_data: { name: "Ana" },
    };
    const { text: html } = await get((await publish(owner, { seo })).url);
    expect(html).toContain('name="robots" content="noindex,follow"');
    expect(html).toContain('name="twitter:card" content="summary"');
    expect(jsonLd(html).Person.name).toBe("Ana");
    for (const [page, named] of [
      [{ seo: { meta_title: "A" } }, "meta_title"],
      [{ seo: { robots: "index,follow", robots_directive: "noindex,follow" } }, "robots_directive"],
      [{ seo: { schema_data: { name: "Ana" } } }, "schema_data"],
      [{ seo: { schema_type: "Persn" } }, "Person"],
      [{ seo: { schema_type: "Person", schema_data: { jobTitle: "Head" } } }, "jobTitle"],
      [{ seo: { structured_data: [{ type: "Person", data: { job: "Head" } }] } }, "job"],
      [{ blocks: [{ type: "faqs", faqs: [] }] }, "faqs"],
      [{ blocks: [text("Hi", { colums: 2 })] }, "colums"],
    ])
      expect(await refusal(publish(owner, page))).toMatchObject({
        error: "invalid",
        message: expect.stringContaining(named),
      });
    for (const settings of [{ telephone: "123" }, { business: { phone: "123" } }])
      expect((await refusal(updateSite.call(owner, settings))).message).toContain("phone");
    await updateSite.call(owner, await site.getSite.call(owner, {}));
  });

  test("a page can still be saved and published after a field has left its block", async () => {
    const { owner } = await createTestWorkspace();
    const { id } = await publish(owner, { blocks: [text("Hi")] });
    await pool().query(`UPDATE pages SET draft = jsonb_set(draft, '{blocks,0,data,gone}', '1') WHERE id = $1`, [id]);
    const { blocks } = await getPage.call(owner, { id });
    expect(Object.keys(blocks[0].data)).toEqual(Object.keys(textBlock.fields));
    expect(await publishPage.call(owner, { id })).toMatchObject({ has_changes: false });
  });
});

describe("an uploaded video", () => {
  const sender =
    (api) =>
    (bytes, more = {}) =>
      api("POST", "/files", form({ file: new File([bytes], "clip"), ...more }));

  test("is served in ranges, without its location, while a published page shows it", async () => {
    const { owner, apiKey } = await createTestWorkspace();
    const api = restClient(await apiKey());
    const { data: file } = (await sender(api)(clip("mov"))).body;
    expect(file).toMatchObject({ kind: "video", type: "video/mp4", size: clip("mov").length });
    const { id, url } = await publish(owner, { blocks: [{ type: "video", data: { video_url: file.id } }] });
    const page = await get(url);
    expect(page.headers["content-security-policy"]).toContain("media-src 'self'");
    const { contentUrl: address } = jsonLd(page.text).VideoObject;
    expect(page.text).toContain(`<video src="${address.slice(address.indexOf("/w/"))}"`);

    const { body: whole, headers } = await get(address);
    expect(headers).toMatchObject({ "content-type": "video/mp4", "accept-ranges": "bytes" });
    expect([clip("mov").includes("+51.5007"), whole.includes("+51.5007")]).toEqual([true, false]);
    const kept = clip("mov").indexOf("udta");
    expect(whole.subarray(0, kept + 4)).toEqual(Buffer.concat([clip("mov").subarray(0, kept), Buffer.from("free")]));
    const { size } = file;
    for (const [range, start, end] of [
      ["0-1", 0, 1],
      ["100-", 100, size - 1],
      ["-10", size - 10, size - 1],
      ["5-99999999", 5, size - 1],
    ]) {
      expect(await get(address, { range: `bytes=${range}` })).toMatchObject({
        status: 206,
        headers: { "content-range": `bytes ${start}-${end}/${size}`, "content-length": String(end - start + 1) },
        body: whole.subarray(start, end + 1),
      });
    }
    expect((await get(address, { range: `bytes=${size}-` })).status).toBe(416);
    for (const asked of [{ range: "bytes=9-1" }, { range: "bytes=0-1,5-6" }, { range: "bytes=0-1", "if-range": '"x"' }])
      expect((await get(address, asked)).body).toEqual(whole);
    expect((await api("GET", `/files/${file.id}/content`)).body).toEqual(whole);

    expect((await getFile.call(owner, { id: file.id })).uses).toMatchObject([{ owner_id: id }]);
    await unpublishPage.call(owner, { id });
    expect((await get(address)).status).toBe(404);
  });

  test("must be whole, playable, within its limit and the workspace's own", async () => {
    const [{ owner, apiKey }, other] = [await createTestWorkspace(), await createTestWorkspace()];
    const send = sender(restClient(await apiKey()));
    const old = clip("mov");
    old.write("mp4v", old.indexOf("avc1"));
    for (const [bytes, message] of [
      [clip("mov").subarray(0, -200), "cut short"],
      [clip("webm").subarray(0, -20), "cut short"],
      [old, "MP4 (H.264)"],
      ["RIFF....AVI LIST", "MP4 (H.264)"],
      ["<script>alert(1)</script>", "not a video"],
    ])
      expect(await send(bytes, { kind: "video" })).toMatchObject({
        status: 422,
        body: { message: expect.stringContaining(message) },
      });
    expect((await send(clip("webm"), { kind: "image" })).status).toBe(422);
    const padded = (megabytes) => new Blob([clip("webm"), ...Array(megabytes).fill(new Blob([Buffer.alloc(2 ** 20)]))]);
    const { id: video } = (await send(padded(26))).body.data;
    expect(await send(padded(250))).toMatchObject({
      status: 413,
      body: { message: expect.stringContaining("250 MB") },
    });

    const shown = (actor, type, data) => refusal(publish(actor, { blocks: [{ type, data }] }));
    expect(await shown(owner, "video", { video_url: video })).toBeNull();
    expect((await shown(other.owner, "video", { video_url: video })).message).toContain("That video is not");
    expect((await shown(owner, "video", { video_url: await addImage(owner) })).message).toContain("That video is not");
    expect((await shown(owner, "image", { image: video })).message).toContain("That image is not");
  });
});

describe("addresses", () => {
  test("a slug is made from the title, and a bad, reserved or taken one is refused", async () => {
    const { owner } = await createTestWorkspace();
    const slugOf = async (page) => (await publish(owner, page)).slug;
    expect(await slugOf({ title: "Café & Canteen" })).toBe("cafe-canteen");
    expect(await slugOf({ title: "Café & Canteen" })).toBe("cafe-canteen-2");
    expect(await slugOf({ title: "Redeem" })).toBe("redeem-2");
    expect(await slugOf({ slug: "/About/Staff/" })).toBe("about/staff");
    expect(await slugOf({ slug: "a".repeat(200) })).toHaveLength(200);
    for (const slug of ["two words", "../up", "a?b", "_site", "api/x", "robots.txt", "about/staff", "a".repeat(201)])
      expect((await refusal(publish(owner, { slug }))).fields, slug).toHaveProperty("slug");
  });

  test("every other public route of a workspace is reserved", () => {
    const folders = readdirSync("app/w/[workspace]").filter((name) => /^[a-z-]+$/.test(name));
    expect(folders).toContain("redeem");
    expect(RESERVED_SLUGS).toEqual(expect.arrayContaining(folders));
  });

  test("nonsense, and another workspace's page, are not found", async () => {
    const [{ owner, slug }, other] = [await createTestWorkspace(), await createTestWorkspace()];
    const { preview_url } = await publish(owner);
    for (const path of ["%00", "%E0%A4%A", "a/b/c", "_site/preview/", "_site/images/x", "_site/assets/files/x"])
      expect((await get(`/w/${slug}/${path}`)).status, path).toBe(404);
    for (const path of ["/w/nobody/about", `/w/${other.slug}/about`, preview_url.replace(slug, other.slug)])
      expect((await get(path)).status, path).toBe(404);
  });

  test("on its own domain the site is at the root, and that is its canonical address everywhere", async () => {
    const { owner, slug } = await createTestWorkspace({ domain: "school.example", domain_verified_at: new Date() });
    const page = await publish(owner, { blocks: [text('<p><a href="/news">News</a></p>')] });
    expect(page.url).toBe("https://school.example/about");
    expect((await get(`/w/${slug}/about`, { host: "school.example" })).text).toContain('<a href="/news">');
    const shared = (await get(`/w/${slug}/about`)).text;
    expect(shared).toContain(`<a href="/w/${slug}/news">`);
    expect(shared).toContain('rel="canonical" href="https://school.example/about"');
  });
});

describe("the site around the pages", () => {
  test("languages have their own addresses, mirror, and fall back", async () => {
    const { owner, slug } = await createTestWorkspace({ locales: ["en", "ar"] });
    const ctas = [
      { label: { en: "Go", ar: "اذهب" }, url: "/news#top" },
      { label: "Codes", url: "/redeem" },
    ];
    const page = await publish(owner, {
      title: { en: "About", ar: "من نحن" },
      blocks: [text({ en: "Hello", ar: "مرحبا" }, { ctas }), text("Only English")],
    });
    expect(page.untranslated).toEqual(["ar"]);
    const { text: html } = await get(`/w/${slug}/ar/about`);
    expect(html).toContain('<html lang="ar" dir="rtl">');
    expect(html).toMatch(/مرحبا.*<section[^>]* lang="en" dir="ltr">.*Only English/);
    expect(html).toContain(`href="/w/${slug}/ar/news#top"`);
    expect(html).toContain(`href="/w/${slug}/redeem"`);
    expect(html).toMatch(new RegExp(`hreflang="en"[^>]*/w/${slug}/about"|/w/${slug}/about"[^>]*hreflang="en"`));
  });

  test.each([
    ["about", "/w/SITE/about"],
    ["example.org/a", "https://example.org/a"],
    ["office@example.org", "mailto:office@example.org"],
    ["../fees", "../fees"],
    ["#top", "#top"],
    ["https://example.org/", "https://example.org/"],
  ])("a link typed as %s leads to %s, from a button and from text", async (typed, expected) => {
    const { owner, slug } = await createTestWorkspace();
    const blocks = [text(`<a href="${typed}">Go</a>`, { ctas: [{ label: "Go", url: typed }] })];
    const { text: html } = await get((await publish(owner, { blocks })).url);
    const links = [...html.matchAll(/href="([^"]*)">Go</g)].map(([, href]) => href.replace(slug, "SITE"));
    expect(links).toEqual([expected, expected]);
  });

  test("the settings choose the home page, the menu and the page for a wrong address", async () => {
    const { owner, slug } = await createTestWorkspace();
    const [home, lost, draft] = [
      await publish(owner, { title: "Welcome" }),
      await publish(owner, { title: "Lost?" }),
      await publish(owner, { title: "Secret", published: false }),
    ];
    const navigation = [{ page_id: home.id }, { page_id: draft.id }, { label: "Shop", url: "https://shop.example" }];
    await updateSite.call(owner, {
      home_page_id: home.id,
      not_found_page_id: lost.id,
      navigation,
      name: "Hill School",
    });
    await updateSite.call(owner, { accent: "#aa0000" });
    const { text: html } = await get(`/w/${slug}`);
    expect(html).toMatch(/--accent:#aa0000.*Hill School.*aria-current="page"><bdi>Welcome.*Shop.*<h1>Welcome/);
    expect(html).not.toContain("Secret");
    expect(await get(`/w/${slug}/nowhere`)).toMatchObject({ status: 404, text: expect.stringContaining("<h1>Lost?") });

    await site.deletePage.call(owner, { id: home.id });
    expect(await site.getSite.call(owner, {})).toMatchObject({ home_page_id: null, navigation: { length: 2 } });
    for (const bad of [
      { accent: "red;}" },
      { navigation: [{ label: "x", url: "javascript:alert(1)" }] },
      { navigation: Array(13).fill(navigation[2]) },
      { home_page_id: "page_x" },
    ])
      expect((await refusal(updateSite.call(owner, bad))).error).toBe("invalid");
  });
});

describe("the cache", () => {
  test("a page is drawn once, and again after a write that it depends on", async () => {
    const { owner, id: workspace } = await createTestWorkspace();
    const tag = await createShortcode.call(owner, { tag: "motto", label: "Motto", template: "Onward" });
    const { url, id } = await publish(owner, { blocks: [text("<p>[motto]</p>")] });
    const first = await get(url);
    expect(first.text).toContain("Onward");
    // Outside a workspace's transaction, this write is not counted.
    await pool().query(`UPDATE pages SET live = jsonb_set(live, '{title}', '"Unseen"') WHERE id = $1`, [id]);
    expect(gunzipSync((await get(url, { "accept-encoding": "gzip, br" })).body).toString()).toBe(first.text);
    expect((await get(url, { "if-none-match": first.headers.etag })).status).toBe(304);

    await updateShortcode.call(owner, { id: tag.id, template: "Upward" });
    expect((await get(url, { "if-none-match": first.headers.etag })).text).toMatch(/Unseen.*Upward/);
    await unscoped().workspace.update({ where: { id: workspace }, data: { name: "Renamed" } });
    expect((await get(url)).text).toContain("Renamed");
  });

  test("a write redraws only the pages that could show it", async () => {
    const { owner } = await createTestWorkspace();
    await createCollection.call(owner, { key: "staff", name: "Staff", fields: [{ key: "name" }] });
    const source = { collection: "staff", field: "name", attribute: "id" };
    await createShortcode.call(owner, { tag: "who", label: "Who", template: "{{db.name}}", source });
    const image = await addImage(owner);
    const kinds = { plain: text("Hi"), lookup: text("[who Ana]"), code: text("[calendar]") };
    const pages = [];
    for (const [slug, block] of Object.entries(kinds)) pages.push(await publish(owner, { slug, blocks: [block] }));
    let round = 0;
    async function redrawnBy(write) {
      for (const { url } of pages) await get(url);
      const mark = `Mark ${++round}`;
      const change = `UPDATE pages SET live = jsonb_set(live, '{title}', to_jsonb($1::text)) WHERE id = ANY($2)`;
      await pool().query(change, [mark, pages.map(({ id }) => id)]);
      await write();
      const texts = await Promise.all(pages.map(async ({ url }) => (await get(url)).text));
      return Object.keys(kinds).filter((_, index) => texts[index].includes(mark));
    }
    const rewards = [{ type: "coins", amount: 1 }];
    expect(await redrawnBy(() => createCampaign.call(owner, { name: "A", rewards }))).toEqual(["code"]);
    expect(await redrawnBy(() => addImage(owner))).toEqual(["code"]);
    const hire = () => createRecord.call(owner, { key: "staff", values: { name: "Ana" } });
    expect(await redrawnBy(hire)).toEqual(["lookup", "code"]);
    expect(await redrawnBy(() => updateFile.call(owner, { id: image, alt: "A" }))).toEqual(Object.keys(kinds));
  });

  test("a visitor who comes after a publish sees it, however many others are waiting", async () => {
    const { owner } = await createTestWorkspace();
    const { url, id } = await publish(owner);
    let busy = true;
    const crowd = Array.from({ length: 4 }, async () => {
      while (busy) await get(url);
    });
    const seen = [];
    for (let round = 0; round < 8; round++) {
      await updatePage.call(owner, { id, title: `Round ${round}`, published: true });
      seen.push((await get(url)).text.includes(`Round ${round}`));
    }
    busy = false;
    await Promise.all(crowd);
    expect(seen).not.toContain(false);
  });
});

describe("safety", () => {
  test("editors' HTML is sanitised after expansion, and its styles are allowed by hash alone", async () => {
    const { owner } = await createTestWorkspace();
    await createShortcode.call(owner, {
      tag: "link",
      label: "Link",
      attributes: [{ name: "to" }],
      template: '<a href="{{to}}">{{content}}</a>',
    });
    const html = `<p onclick="x()" style="color: red">Hi</p><script>x()</script><img src=x onerror=x()>[link to="javascript:x()"]go[/link]`;
    const { url } = await publish(owner, { blocks: [text(html), { ...text("Hidden words"), published: false }] });
    const page = await get(url);
    expect(page.text).toContain("Hi");
    expect(page.text).not.toMatch(/x\(\)|Hidden words/);
    expect(page.headers["content-security-policy"]).toMatch(/style-src-attr 'unsafe-hashes' 'sha256-[^ ]+';/);
    expect(page.headers["content-security-policy"]).not.toContain("unsafe-inline");
  });

  test("an image is served only in the sizes that a published page shows, and only while it does", async () => {
    const { owner } = await createTestWorkspace();
    const [shown, hidden] = [await addImage(owner, { width: 2000, height: 1500 }), await addImage(owner)];
    const blocks = [
      { type: "hero", data: { headline: "Hi", background_image: shown } },
      { type: "image", published: false, data: { image: hidden } },
    ];
    const { id, url } = await publish(owner, { blocks });
    const { text: html } = await get(url);
    expect(html).toMatch(/<img[^>]* width="1440" height="1080"[^>]* fetchpriority="high"/);
    expect(html).not.toContain(hidden);
    const share = /property="og:image" content="([^"]+)"/.exec(html)[1];
    expect(await sharp((await get(share)).body).metadata()).toMatchObject({ format: "jpeg", width: 1200, height: 630 });
    expect((await get(share.replace(shown, hidden))).status).toBe(404);
    expect((await refusal(deleteFile.call(owner, { id: hidden }))).error).toBe("conflict");

    const phone = imagesOf(html.slice(html.indexOf("<picture")))[0];
    expect(await sharp((await get(phone)).body).metadata()).toMatchObject({ format: "webp", width: 768, height: 1024 });
    await unpublishPage.call(owner, { id });
    expect((await get(phone)).status).toBe(404);
  });

  test("each of two images is fitted to its own preset", async () => {
    const { owner } = await createTestWorkspace();
    const image = await addImage(owner, { width: 2000, height: 2000 });
    const data = { content: "Hi", image_1: image, image_2: image, image_aspect: "auto" };
    const { text: html } = await get((await publish(owner, { blocks: [{ type: "text_with_two_images", data }] })).url);
    expect(html.match(/(?<= )\d+(?=w[,"])/g).join()).toBe("250,500,1000,200,400,800");
  });

  test("an image that is private, or another workspace's, cannot be published", async () => {
    const [{ owner }, other] = [await createTestWorkspace(), await createTestWorkspace()];
    const image = await addImage(owner);
    const page = (id) => publish(owner, { blocks: [{ type: "image", data: { image: id } }] });
    const { url } = await page(image);
    const [address] = imagesOf((await get(url)).text);
    await inWorkspace(owner, (context) => setFileAudience(context, { ids: [image] }, ["owner"]));
    expect((await get(address)).status).toBe(404);
    expect((await get(url)).text).not.toContain(image);
    expect((await refusal(page(image))).message).toContain("private field");
    expect((await refusal(page(await addImage(other.owner)))).fields).toHaveProperty(["blocks.0.data.image"]);
  });
});
