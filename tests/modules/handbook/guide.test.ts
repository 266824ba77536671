import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ICON_NAMES } from "@/components/ui/icons";
import { LANGUAGES } from "@/lib/core/languages";
import { MAX_ARTICLES, MAX_BODY_LENGTH } from "@/lib/modules/handbook/schema";
import {
  createArticle,
  deleteArticle,
  findHelp,
  getArticle,
  getContents,
  getHandbookPage,
  handbookModule,
  listArticles,
  rebuildIndex,
  reorderArticles,
  searchHandbook,
  updateArticle,
} from "@/lib/modules/handbook/server";
import { inWorkspace } from "@/lib/platform/context";
import { createTestWorkspace } from "../../support/workspace";

const titlesFor = async (actor, q) => (await searchHandbook.call(actor, { q })).map(({ title }) => title);

describe("the guide that comes with Tungsten", async () => {
  const { docs, sections, problems } = await rebuildIndex();
  const routes = readdirSync("app/admin/[workspace]", { recursive: true })
    .filter((file) => /(^|\/)page\.tsx$/.test(file) && !file.includes("[...unknown]"))
    .map((file) =>
      file
        .split("/")
        .slice(0, -1)
        .filter((folder) => !folder.startsWith("(")),
    );
  const isScreen = (path) => {
    const parts = path
      .replace(/[?#].*/, "")
      .split("/")
      .filter(Boolean);
    const fits = (route) =>
      parts.every(
        (part, at) =>
          route[at] === part || route[at]?.startsWith("[") || (route.at(-1)?.includes("...") && at >= route.length),
      );
    return routes.some(fits);
  };

  test("has no unreadable page, dead link or unknown icon", () => {
    expect(problems).toEqual([]);
    const targets = docs.flatMap(({ file, links, screens }) => [...links, ...screens].map((path) => ({ file, path })));
    expect(targets.filter(({ path }) => !path.startsWith("#") && !isScreen(path))).toEqual([]);
    expect(isScreen("/settings/nothing")).toBe(false);
    expect(
      [...docs, ...sections].filter(({ icon }) => !ICON_NAMES.includes(icon)).map((it) => it.file ?? it.key),
    ).toEqual([]);
  });

  test("has a page for every screen", async () => {
    const { owner } = await createTestWorkspace();
    // It only sends people on to the first of the settings that they may see.
    const screens = routes
      .map((route) => `/${route.filter((part) => !part.startsWith("[[")).join("/")}`)
      .filter((path) => path !== "/settings");
    const without = [];
    for (const screen of screens)
      if ((await findHelp.call(owner, { screen })).path === "/handbook") without.push(screen);
    expect(screens.length).toBeGreaterThan(30);
    expect(without).toEqual([]);
  });

  test.each(LANGUAGES)("has its first section, and every section's title, in %s", (language) => {
    const first = (locale) =>
      docs.filter((doc) => doc.section === "start" && doc.locale === locale).map(({ path }) => path);
    expect(first(language)).toEqual(first("en"));
    expect(first(language).length).toBeGreaterThan(2);
    expect(sections.filter(({ title }) => !title[language]).map(({ key }) => key)).toEqual([]);
  });

  test("has the same headings, links and steps in a translation of the first section as in the English", () => {
    const shapeOf = ({ file, passages, links, html }) => ({
      file: file.replace(/^[^/]+/, ""),
      headings: passages.map(({ heading }) => heading?.level),
      links: links.map((link) => link.replace(/#.*/, "")),
      steps: html.match(/<(li|tr)>/g)?.length,
    });
    for (const doc of docs.filter(({ locale, section }) => locale !== "en" && section === "start")) {
      expect(shapeOf(doc)).toEqual(shapeOf(docs.find(({ locale, path }) => locale === "en" && path === doc.path)));
    }
  });

  test("answers the first questions", async () => {
    const { owner } = await createTestWorkspace();
    expect((await titlesFor(owner, "how do I print cards"))[0]).toBe("Printing cards");
    expect((await titlesFor(owner, "I forgot my password"))[0]).toBe("Your account");
    expect((await titlesFor(owner, "import spreadsheet"))[0]).toBe("Importing a spreadsheet");
    expect((await titlesFor(owner, "lost card"))[0]).toBe("Checking and revoking cards");
    expect(await titlesFor({ ...owner, locale: "ar" }, "كيف أطبع البِطاقات؟")).toContain("طباعة البطاقات");
  });
});

describe("a workspace's articles", () => {
  test("every member reads and finds a published one, and nobody else", async () => {
    const [{ owner, member }, other] = [await createTestWorkspace(), await createTestWorkspace()];
    const reader = await member([]);
    const body = '<h2>Keys</h2><p class="fixed" onclick="x()">Ask the walrus.<script>x()</script></p>';
    const { id, path } = await createArticle.call(owner, { title: "Today’s rota", body, section: "Desk" });
    expect(path).toBe("/handbook/workspace/todays-rota");
    const page = await getHandbookPage.call(reader, { path });
    expect(page).toMatchObject({ trail: ["Test school", "Desk"], headings: [{ id: "keys" }], article_id: id });
    expect(page.html).toContain("<p>Ask the walrus.</p>");
    expect(await titlesFor(reader, "walrus")).toEqual(["Today’s rota"]);
    expect(await titlesFor(other.owner, "walrus")).toEqual([]);
    await expect(getHandbookPage.call(other.owner, { path })).rejects.toMatchObject({ code: "not_found" });

    await updateArticle.call(owner, { id, title: "Rota", body: "<p>Ask the badger.</p>" });
    expect([await titlesFor(reader, "walrus"), await titlesFor(reader, "badger")]).toEqual([[], ["Rota"]]);
    await updateArticle.call(owner, { id, published: false });
    expect(await titlesFor(reader, "badger")).toEqual([]);
    await expect(getHandbookPage.call(reader, { path })).rejects.toMatchObject({ code: "not_found" });
    await updateArticle.call(owner, { id, published: true });
    expect(await getHandbookPage.call(reader, { path })).toMatchObject({
      title: "Rota",
      trail: ["Test school", "Desk"],
    });
    await deleteArticle.call(owner, { id });
    expect(await titlesFor(reader, "badger")).toEqual([]);
  });

  test("a language with no text shows the workspace's main one", async () => {
    const { owner } = await createTestWorkspace({ locales: ["ar", "en", "fr"] });
    const input = {
      title: { ar: "جدول المناوبة", en: "Rota", fr: "Planning" },
      body: { ar: "<p>نص</p>", en: "", fr: "<p>Texte</p>" },
    };
    const { path } = await createArticle.call(owner, input);
    expect(path).toBe("/handbook/workspace/جدول-المناوبة");
    expect(await getHandbookPage.call(owner, { path })).toMatchObject({ locale: "ar", translated: false });
    expect(await getHandbookPage.call(owner, { path, locale: "fr" })).toMatchObject({
      title: "Planning",
      translated: true,
    });
    expect((await createArticle.call(owner, { title: "؟" })).title).toEqual({ ar: "؟" });
  });

  test("one can take a screen's help link, and leads on to the guide's page", async () => {
    const { owner } = await createTestWorkspace();
    const { path } = await createArticle.call(owner, { title: "Our imports", screens: ["/imports"] });
    expect(await findHelp.call(owner, { screen: "/imports/new" })).toEqual({ path });
    expect((await getHandbookPage.call(owner, { path })).related).toMatchObject([
      { path: "/handbook/records/importing" },
    ]);
  });

  test("they come first, in the order chosen, and equal titles get their own paths", async () => {
    const { owner } = await createTestWorkspace();
    const made = await Promise.all([1, 2, 3].map(() => createArticle.call(owner, { title: "Same" })));
    expect(new Set(made.map(({ path }) => path)).size).toBe(3);
    const order = async () => (await getContents.call(owner, {})).sections[0].pages.map(({ path }) => path);
    const [a, b, c] = await order();
    await reorderArticles.call(owner, { ids: [made.find(({ path }) => path === c).id, "gone"] });
    expect(await order()).toEqual([c, a, b]);
  });

  test("of two saves from one version, the second is refused and loses nothing", async () => {
    const { owner } = await createTestWorkspace();
    const { id, version } = await createArticle.call(owner, { title: "A" });
    const saves = await Promise.allSettled(
      ["B", "C"].map((title) => updateArticle.call(owner, { id, version, title })),
    );
    expect(saves.flatMap(({ reason }) => reason?.code ?? [])).toEqual(["conflict"]);
    expect(await getArticle.call(owner, { id })).toEqual(saves.find(({ value }) => value).value);
  });

  test("each limit holds just past its edge", async () => {
    const { owner } = await createTestWorkspace();
    const texts = (count) =>
      Object.fromEntries([..."abcdefghijklmnopqrstu"].slice(0, count).map((it) => [`a${it}`, "A"]));
    const most = {
      title: "a".repeat(200),
      body: "a ".repeat(MAX_BODY_LENGTH / 2),
      section: "a".repeat(60),
      screens: Array(30).fill("/a"),
    };
    await createArticle.call(owner, most);
    await createArticle.call(owner, { title: texts(20) });
    for (const [field, value] of [
      ["title", " "],
      ["title", { en: "" }],
      ["title", `${most.title}a`],
      ["title", texts(21)],
      ["body", { en: most.body, ar: "a" }],
      ["body", "<div>".repeat(300)],
      ["section", `${most.section}a`],
      ["screens", [...most.screens, "/a"]],
    ]) {
      const refusal = await createArticle.call(owner, { title: "A", [field]: value }).catch((error) => error);
      expect(Object.keys(refusal.extra.fields)).toEqual([field]);
    }
    const data = Array.from({ length: MAX_ARTICLES - 3 }, (_, n) => ({
      id: `art_${n}`,
      slug: `${n}`,
      title: { en: "A" },
      body: {},
      position: n,
      updated_by: "Test",
    }));
    await inWorkspace(owner, ({ db }) => db.handbookArticle.createMany({ data }));
    await createArticle.call(owner, { title: "The last" });
    await expect(createArticle.call(owner, { title: "One more" })).rejects.toThrow("200 articles");
  });

  test("the sample is loaded once, in each language", async () => {
    const { owner } = await createTestWorkspace();
    await handbookModule.loadSample(owner);
    await handbookModule.loadSample(owner);
    expect((await listArticles.call(owner, {})).data).toMatchObject([
      { title: { en: expect.stringContaining("(sample)"), ar: expect.stringContaining("(تجريبي)") } },
    ]);
  });
});
