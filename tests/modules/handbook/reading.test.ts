import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { findHelp, getContents, getHandbookPage, rebuildIndex, searchHandbook } from "@/lib/modules/handbook/server";
import { find } from "@/lib/modules/handbook/server/search/find";
import { readQuery } from "@/lib/modules/handbook/server/search/query";
import { env } from "@/lib/platform/env";
import { emptyFolder, tungsten } from "../../launcher/command";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

const root = mkdtempSync(join(tmpdir(), "handbook-"));
process.env.HANDBOOK_DIR = root;
let owner, slug, api;

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

const read = (path, locale?) => getHandbookPage.call(owner, { path: `/handbook/${path}`, locale });
const search = (q, options = {}) => searchHandbook.call(owner, { q, ...options });
const titles = async (q, options = {}) => (await search(q, options)).map(({ title }) => title);
const outline = async (locale?) =>
  (await getContents.call(owner, { locale })).sections.map(({ trail, pages }) => [
    trail.join(" > "),
    ...pages.map(({ title }) => title),
  ]);

beforeAll(async () => {
  const workspace = await createTestWorkspace();
  ({ owner, slug } = workspace);
  api = restClient(await workspace.apiKey("viewer"));
});
beforeEach(() => {
  rmSync(root, { recursive: true });
  mkdirSync(root);
});
afterAll(() => rmSync(root, { recursive: true }));

describe("the files", () => {
  test("numbers set the order, folders are sections, and titles come from front matter, a heading or the name", async () => {
    write({
      "_config.yml": "sections:\n  orders: { icon: gift, title: { en: Shop orders, ar: الطلبات } }",
      "en/10-site_panel/late-page.md": "Text",
      "en/9-orders/10-ten.md": "# From a heading\nText",
      "en/9-orders/2-two.md": "---\ntitle: 2027\nicon: star\n---\n# Ignored\nText",
      "en/9-orders/5-refunds/1-cash.md": "Text",
      "en/1-welcome.md": "Text",
      "ar/1-site_panel/_section.yml": "title: لوحة الموقع",
      "ar/1-site_panel/late-page.md": "# صفحة",
    });
    expect(await outline()).toEqual([
      ["", "Welcome"],
      ["Shop orders", "2027", "From a heading"],
      ["Shop orders > Refunds", "Cash"],
      ["Site panel", "Late page"],
    ]);
    expect((await outline("ar")).map(([section]) => section)).toEqual([
      "",
      "الطلبات",
      "الطلبات > Refunds",
      "لوحة الموقع",
    ]);
    expect((await getContents.call(owner, {})).sections[1]).toMatchObject({
      icon: "gift",
      pages: [{ icon: "star" }, {}],
    });
    expect(await read("orders/ten")).toMatchObject({
      html: "<p>Text</p>",
      previous: { path: "/handbook/orders/two" },
      next: { path: "/handbook/orders/refunds/cash" },
    });
  });

  test("a hidden page cannot be listed, read or found, and no path leads outside the pages", async () => {
    write({
      "_config.yml": 'hidden: ["**/*.draft.md", internal]',
      "en/a.md": "walrus",
      "en/b.draft.md": "walrus",
      "en/03-internal/c.md": "walrus",
      "en/_d.md": "walrus",
      "outside.md": "walrus",
    });
    expect(await outline()).toEqual([["", "A"]]);
    expect(await titles("walrus")).toEqual(["A"]);
    for (const path of ["b.draft", "internal/c", "_d", "../outside", "../../../../etc/passwd"]) {
      await expect(read(path)).rejects.toMatchObject({ code: "not_found" });
    }
    write({ "_config.yml": "hidden: [unclosed" });
    expect(await outline()).toEqual([]);
  });

  test("a missing translation shows the default language, and says so", async () => {
    write({ "en/a.md": "One", "en/b.md": "Two", "he/a.md": "אחת", "he/c.md": "שלוש" });
    expect((await getContents.call(owner, {})).locales).toEqual(["en", "he"]);
    expect(await read("a", "he-IL")).toMatchObject({ locale: "he", translated: true });
    expect(await read("b", "he")).toMatchObject({ locale: "en", translated: false, html: "<p>Two</p>" });
    expect(await read("c")).toMatchObject({ locale: "he", translated: false });
  });

  test("a page has GitHub's Markdown, anchors and working links, and nothing that runs", async () => {
    write({
      "en/1-one/1-a.md": [
        "## Set up\n\n## Set up\n\n### Café & co\n\n## Content",
        "| A |\n| - |\n| ~~b~~ |\n\n- [x] done\n- [ ] open\n\n```sh\necho '<b>'\n```",
        "[page](../2-two/1-b.md#end) [screen](/settings/members) www.example.com [bad](javascript:alert(1))",
        '<script>alert(1)</script><p class="fixed inset-0" onclick="alert(1)"><kbd>K</kbd></p>\n\n![A chart](x.png)',
      ].join("\n\n"),
    });
    const { html, headings } = await read("one/a", "ar");
    expect(headings.map(({ id }) => id)).toEqual(["set-up", "set-up-1", "café--co", "content-0"]);
    for (const part of [
      "<td><del>b</del></td>",
      "☑ done",
      "☐ open",
      '<div data-code="" dir="ltr"><pre',
      `<a href="/admin/${slug}/handbook/two/b?lang=ar#end">`,
      `<a href="/admin/${slug}/settings/members">`,
      '<a href="http://www.example.com" target="_blank" rel="noreferrer">',
      "<p><kbd>K</kbd></p>",
      "<p>A chart</p>",
    ]) {
      expect(html).toContain(part);
    }
    expect(html).not.toMatch(/script|onclick|class=|<b>|<img/);
  });

  test("an image with an HTTPS address is shown, with nothing but its address and words", async () => {
    write({
      "en/a.md": '![Plan](https://example.org/a.png) <img src="https://example.org/b.png" class="fixed" onload="x()">',
    });
    expect((await read("a")).html).toBe(
      '<p><img src="https://example.org/a.png" alt="Plan" loading="lazy"> <img src="https://example.org/b.png" alt="" loading="lazy"></p>',
    );
  });

  test("an image beside a page is served to members, and no other file is", async () => {
    write({
      "en/1-s/a.md": "![Desk](pictures/my%20desk.PNG) ![Logo](/shared/logo.svg) ![Out](../../../x.png) ![Text](a.md)",
      "ar/1-s/a.md": "![مكتب](<pictures/my desk.PNG>)",
      "en/1-s/pictures/my desk.PNG": "desk",
      "shared/logo.svg": "<svg/>",
      "en/_hidden.md": "![](secret.png)",
      "en/secret.png": "secret",
    });
    const sources = async (locale?) =>
      [...(await read("s/a", locale)).html.matchAll(/<img src="([^"]+)"/g)].map(([, src]) => src);
    const [desk, logo] = ["en%2F1-s%2Fpictures%2Fmy%20desk.PNG", "shared%2Flogo.svg"].map(
      (file) => `/handbook/image?file=${file}`,
    );
    expect(await sources()).toEqual([desk, logo].map((path) => `/admin/${slug}/api${path}`));
    expect(await sources("ar")).toEqual([`/admin/${slug}/api${desk}`]);
    const { body, headers } = await api("GET", desk);
    expect([String(body), headers.get("content-type")]).toEqual(["desk", "image/png"]);
    expect((await api("GET", logo)).headers.get("content-security-policy")).toContain("sandbox");
    for (const file of ["en/secret.png", "en/1-s/a.md", "../x.png"]) {
      expect((await api("GET", `/handbook/image?file=${file}`)).status).toBe(404);
    }
    expect((await rebuildIndex()).problems).toEqual([
      expect.stringContaining("en/1-s/a.md: There is no image ../../../x.png"),
      expect.stringContaining("en/1-s/a.md: There is no image a.md"),
    ]);
  });

  test("a page reads the same however an editor saved it", async () => {
    const text = "---\ntitle: Café\n---\n\n## Menü\n\nText\n";
    write({
      "en/plain.md": text,
      "en/windows.MD": `\uFEFF${text.replaceAll("\n", "\r\n")}`,
      "en/wide.md": Buffer.from(`\uFEFF${text}`, "utf16le"),
      "en/mac.md": `\n${text.normalize("NFD")}`,
    });
    const { title, html } = await read("plain");
    expect(title).toBe("Café");
    for (const name of ["windows", "wide", "mac"]) expect(await read(name)).toMatchObject({ title, html });
  });

  test("rebuilding the index names each fault and its file, and the other pages are still served", async () => {
    write({
      "en/1-a.md": "---\nscreens: [/media#nowhere]\n---\n## Here\n[ok](#here) [ok](b.md) [gone](c.md) [gone](b.md#no)",
      "en/2-a.md": "Twin",
      "en/b.md": "---\ntitle: [unclosed\n---\nStill read",
      "en/help.md": "Reserved",
      "en/latin.md": Buffer.from("Café", "latin1"),
    });
    expect((await rebuildIndex()).problems).toEqual([
      "en/2-a.md: It has the same path as en/1-a.md. Rename one.",
      expect.stringMatching(/^en\/b\.md: .* line \d/),
      "en/help.md: The path /handbook/help is reserved. Rename it.",
      "en/latin.md: It is not UTF-8 text. Save it again as UTF-8.",
      "en/1-a.md: The link to /handbook/c leads nowhere.",
      "en/1-a.md: The link to /handbook/b#no leads nowhere.",
      "en/1-a.md: The link to #nowhere leads nowhere.",
    ]);
    expect(readFileSync(join(env().DATA_DIR, "handbook", "index.json"), "utf8")).toContain("Still read");
    expect(await outline()).toEqual([["", "A", "B"]]);
  });

  test("the command rebuilds the index without a database, and fails on a dead link", async () => {
    const index = async () => tungsten(["docs", "index"], { cwd: await emptyFolder(), env: { HANDBOOK_DIR: root } });
    write({ "en/a.md": "[B](b.md)", "en/b.md": "B", "ar/a.md": "أ" });
    expect(await index()).toMatchObject({ code: 0, stdout: "Indexed the handbook's pages: ar 1, en 2.\n", stderr: "" });
    rmSync(join(root, "en/b.md"));
    expect(await index()).toMatchObject({ code: 1, stderr: "en/a.md: The link to /handbook/b leads nowhere.\n" });
  });

  test("a screen's help is the page that names it most closely", async () => {
    write({
      "en/home.md": "---\nscreens: [/]\n---",
      "en/things.md": "---\nscreens: [/things, /things/new]\n---",
      "en/thing.md": "---\nscreens: [/things/*, /things/*/fields#fields]\n---\n## Fields",
      "ar/thing.md": "## الحقول",
    });
    const help = async (screen, actor = owner) =>
      (await findHelp.call(actor, { screen })).path.slice("/handbook".length);
    const screens = ["/", "/things", "/things/new", "/things/7/edit", "/things/7/fields", "/thingsfoo"];
    expect(await Promise.all(screens.map((screen) => help(screen)))).toEqual([
      "/home",
      "/things",
      "/things",
      "/thing",
      "/thing#fields",
      "",
    ]);
    expect(await help("/things/7/fields", { ...owner, locale: "ar" })).toBe("/thing");
  });
});

describe("search", () => {
  test("a title outranks a heading, and a heading any amount of text", async () => {
    write({
      "en/1.md": `# Text\n${"walrus ".repeat(200)}`,
      "en/2.md": "# Heading\n## A walrus\nWords",
      "en/3.md": `# The long title that has a walrus in it\n${"filler ".repeat(200)}`,
    });
    const hits = await search("walrus");
    expect(hits.map(({ path }) => path)).toEqual(["/handbook/3", "/handbook/2#a-walrus", "/handbook/1"]);
    expect(hits.map(({ snippet }) => snippet.includes("<mark>walrus</mark>"))).toEqual([true, true, true]);
  });

  test("a phrase outranks the same words apart, and those outrank a page that lacks one", async () => {
    write({
      "en/apart.md": "Marks, marks, marks. Then crop and crop and crop.",
      "en/phrase.md": `${"filler ".repeat(100)} Cut along the crop marks. ${"filler ".repeat(100)}`,
      "en/one.md": "Crop it.",
    });
    const hits = await search("crop marks");
    expect(hits.map(({ title }) => title)).toEqual(["Phrase", "Apart", "One"]);
    expect(hits[0].snippet).toMatch(/^…filler .* the <mark>crop<\/mark> <mark>marks<\/mark>\. .*filler…$/);
    expect(hits[0].snippet.length).toBeLessThan(220);
  });

  test("a question finds the pages about its topic, and the palette only those with every word", async () => {
    write({
      "en/1.md": "# How do I do it\nI do it how I like.",
      "en/2.md": "# Cards\nWords",
      "en/3.md": "# Elsewhere\nA card or two to print, in colour.",
      "en/4.md": "# Printing the cards\nWords",
    });
    expect(await titles("How do I print cards?")).toEqual(["Printing the cards", "Elsewhere", "Cards"]);
    expect(await titles("print cards tomorrow")).toEqual(["Printing the cards", "Elsewhere", "Cards"]);
    expect(await titles("print cards in colour")).toEqual(["Printing the cards", "Elsewhere"]);
    expect(await titles("how do I")).toEqual(["How do I do it"]);
    expect(await titles("how do I juggle")).toEqual([]);
    expect((await api("GET", "/search?q=Ana+Cards")).body.data).toEqual([]);
  });

  test.each([
    ["Résumé", "resume"],
    ["resume", "RÉSUMÉ"],
    ["Straße", "strasse"],
    ["card", "cards"],
    ["printing", "prin"],
    ["print", "printing"],
    ["delete", "deleted"],
    ["بِطَاقَةٌ", "بطاقة"],
    ["بطاقة", "بِطَاقَة"],
    ["بطـــاقة", "البطاقات"],
    ["وللطباعة", "طباعه"],
    ["إعدادات", "اعدادات"],
    ["٢٠٢٧", "2027"],
    ["卡", "卡"],
  ])("%s is found by %s, and shown as it was written", async (written, typed) => {
    write({ "en/a.md": `Before ${written} after`, "en/b.md": "Other" });
    expect((await search(typed)).map(({ snippet }) => snippet)).toEqual([`Before <mark>${written}</mark> after`]);
  });

  test("one language is searched, or all, or the reader's with what is not translated", async () => {
    write({ "en/a.md": "# One\nPDF", "en/b.md": "# Two\nPDF", "ar/a.md": "# واحد\nPDF" });
    const sorted = async (options) => (await titles("pdf", options)).sort();
    expect(await sorted({ locale: "ar" })).toEqual(["واحد"]);
    expect(await sorted({ locale: "ar", untranslated: true })).toEqual(["Two", "واحد"]);
    expect(await sorted({ locale: "all" })).toEqual(["One", "Two", "واحد"]);
    expect(await sorted({})).toEqual(["One", "Two"]);
    expect(await sorted({ locale: "fr" })).toEqual([]);
  });

  test("it notices a file that is added, removed, or changed with the same size and time", async () => {
    write({ "en/a.md": "walrus" });
    expect(await titles("walrus")).toEqual(["A"]);
    const { atime, mtime } = statSync(join(root, "en/a.md"));
    write({ "en/a.md": "badger" });
    utimesSync(join(root, "en/a.md"), atime, mtime);
    expect([await titles("walrus"), await titles("badger")]).toEqual([[], ["A"]]);
    write({ "en/b.md": "badger" });
    rmSync(join(root, "en/a.md"));
    expect(await titles("badger")).toEqual(["B"]);
  });

  test("other work goes on while the pages are indexed", async () => {
    const docs = Array.from({ length: 50 }, () => ({ title: "Walrus", passages: [] }));
    let found;
    const finding = find([{ docs }], readQuery("walrus"), () => true).then((hits) => (found = hits));
    for (let turn = 0; turn < 25; turn++) await setImmediate();
    expect(found).toBeUndefined();
    expect(await finding).toHaveLength(50);
  });

  test("a program gets a title, a URL and an escaped snippet, whatever it asks", async () => {
    write({ "en/1-s/a.md": "# Tags\n## Deep down\nWrite `<img onerror=x>` & walrus.", "ar/1-s/a.md": "# وسوم" });
    const get = (query) => api("GET", `/handbook/search?${new URLSearchParams(query)}`);
    expect((await get({ q: "walrus", locale: "en" })).body.data).toMatchObject([
      {
        title: "Tags",
        url: `${env().APP_URL}/admin/${slug}/handbook/s/a?lang=en#deep-down`,
        snippet: "Write &lt;img onerror=x&gt; &amp; <mark>walrus</mark>.",
      },
    ]);
    for (const q of ["", " ", "(.*", "\\", "%", "constructor", "⑴ ﷺ (a", "__proto__", "\u064E", "x".repeat(200)]) {
      expect(await get({ q })).toMatchObject({ status: 200, body: { data: [] } });
    }
    expect(await titles(`${"absent ".repeat(11)} walrus`)).toEqual(["Tags"]);
    expect(await titles(`${"absent ".repeat(12)} walrus`)).toEqual([]);
    for (const query of [{}, { q: "x".repeat(201) }, { q: "a", locale: "../en" }, { q: "a", limit: "51" }]) {
      expect((await get(query)).status).toBe(422);
    }
    expect((await api("GET", "/search?q=walrus")).body.data).toEqual([
      {
        label: "Handbook",
        icon: "book-open",
        results: [{ title: "Tags", subtitle: "Deep down", path: "/handbook/s/a?lang=en#deep-down" }],
      },
    ]);
  });
});
