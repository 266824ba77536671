import { beforeAll, describe, expect, test } from "vitest";
import { blockDefinitions } from "@/lib/modules/blocks/schema";
import { createCalendar, createEvent } from "@/lib/modules/calendar/server";
import { createCollection, createRecord } from "@/lib/modules/collections/server";
import { updateFile } from "@/lib/modules/files/server";
import { createPage, getPage, getSite, updatePage, updateSite } from "@/lib/modules/site/server";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { lacks } from "../support/needs";
import { addImage, clip, text } from "../support/site";
import { createTestWorkspace } from "../support/workspace";

const both = (en, ar) => ({ en, ar });
/** Rich text that is marked up like a block, and would break the page's script if it were taken for one. */
const LOOKALIKE = '<div class="carousel"><div class="slides"></div></div>';
const PHONE = { width: 375, height: 812 };

describe.skipIf(lacks("chromium"))("the website", () => {
  const app = useApp({ worker: false });
  const browser = useBrowser(app);
  let owner, slug, tour;

  beforeAll(async () => {
    ({ owner, slug } = await createTestWorkspace({ locales: ["en", "ar"] }));
    const images = [];
    for (const [index, background] of ["#17665c", "#d9684a", "#3f7fa6", "#f0b23f", "#14343a", "#9cc47a"].entries()) {
      images.push(await addImage(owner, { background }));
      await updateFile.call(owner, { id: images[index], alt: both(`Colour ${index + 1}`, `لون ${index + 1}`) });
    }
    await createCollection.call(owner, {
      key: "news",
      name: "News",
      fields: [{ key: "title" }, { key: "page", type: "blocks" }],
    });
    await createRecord.call(owner, {
      key: "news",
      values: { title: "Sports day", page: { published: true, blocks: [text("We ran.")] } },
    });
    const calendar = await createCalendar.call(owner, { name: "Term", public: true });
    const starts_at = new Date(Date.now() + 86_400_000).toISOString();
    await createEvent.call(owner, { calendar_id: calendar.id, title: "Concert", starts_at });
    const [title, content] = [both("Our school", "مدرستنا"), both("<p>Words</p>", "<p>كلمات</p>")];
    const ctas = ["primary", "secondary", "alternate"].map((style) => ({
      label: both("Visit", "زيارة"),
      url: "/tour",
      style,
    }));
    const data = {
      hero: { headline: both("Welcome", "أهلًا"), background_image: images[0], ctas, divider: "wave" },
      text: { title, content: both(LOOKALIKE + content.en, content.ar), ctas, background: "accent" },
      text_with_image: { title, content, ctas, image: images[1], background: "dark" },
      text_with_two_images: {
        title,
        content,
        ctas,
        image_1: images[0],
        image_2: images[1],
        image_1_caption: title,
        background: "tint",
      },
      image: { image: images[2], title, background: "soft" },
      video: { title, video_url: "https://youtu.be/abcdefghijk" },
      gallery: { title, images },
      carousel: { title, images: images.slice(0, 3), autoplay: true },
      faqs: { faqs: [{ question: both("When?", "متى؟"), answer: both("At nine.", "في التاسعة.") }] },
      records: { title, collection: "news" },
      calendar: { title, calendar: calendar.id, view: "list" },
    };
    const blocks = Object.entries(data).map(([type, each]) => ({ type, data: each }));
    tour = await createPage.call(owner, { slug: "tour", title: both("Tour", "جولة"), published: true, blocks });
    await updateSite.call(owner, { logo_id: images[4], navigation: [{ page_id: tour.id }] });
    expect(Object.keys(data)).toEqual(blockDefinitions.map(({ type }) => type).slice(0, blocks.length));
  });

  test("a visitor uses every block, in both languages, under the page's policy", async () => {
    const page = await browser.open(null);
    // The player is stood in for, so that nothing leaves this machine.
    const outside = [];
    await page.route(
      (url) => url.origin !== app.url,
      (route) => (
        outside.push(route.request().url()),
        route.fulfill({ contentType: "text/html", body: "<title>Player</title>" })
      ),
    );
    await page.goto(`/w/${slug}/tour`);
    await page.getByRole("heading", { level: 1, name: "Welcome" }).waitFor();
    expect(await page.locator("main > section").count()).toBe(tour.blocks.length);
    await expect
      .poll(() => page.locator(".backdrop img").evaluate((image) => image.naturalWidth > 0 && image.currentSrc))
      .toContain(".webp");
    await expectAccessible(page);

    const gallery = page.locator("[data-block=gallery]");
    expect(await gallery.getByRole("img").count()).toBe(5);
    await gallery.getByRole("button", { name: "Show more" }).click();
    await gallery.getByRole("link", { name: "Colour 6" }).click();
    await page.keyboard.press("ArrowRight");
    const enlarged = page.getByRole("dialog").getByRole("img", { name: "Colour 1" });
    await expect
      .poll(() => enlarged.evaluate((image) => image.complete && image.naturalWidth), { timeout: 30_000 })
      .toBe(640);
    await expectAccessible(page);
    await page.keyboard.press("Escape");

    expect(outside).toEqual([]);
    await page.getByRole("link", { name: "Play the video from YouTube" }).click();
    await expect.poll(() => outside).toEqual(["https://www.youtube-nocookie.com/embed/abcdefghijk?autoplay=1"]);

    await page.getByRole("link", { name: "العربية" }).click();
    await page.getByRole("heading", { level: 1, name: "أهلًا" }).waitFor();
    const leftOf = async (part) => (await page.locator(`[data-block=text_with_image] ${part}`).boundingBox()).x;
    expect(await leftOf("img")).toBeLessThan(await leftOf("h2"));
    await page.locator(".carousel [data-action=next]").click();
    await page.locator('.carousel [data-slide="1"][aria-current=true]').waitFor();
    await page.setViewportSize(PHONE);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    await expectAccessible(page);
  });

  test("a carousel plays by itself, until it is paused or the visitor wants less motion", async () => {
    const page = await browser.open(null);
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await page.goto(`/w/${slug}/tour`);
    const pause = page.locator(".carousel [data-action=pause]");
    // With less motion the strip jumps, so where it stands is known as soon as the timer has run.
    const slideAfter = async (milliseconds) => {
      await page.clock.runFor(milliseconds);
      return page
        .locator(".carousel .slides:has(picture)")
        .evaluate((it) => Math.round(it.scrollLeft / it.clientWidth));
    };
    expect(await slideAfter(5000)).toBe(0);
    await pause.click();
    expect([await slideAfter(5000), await slideAfter(5000), await slideAfter(5000)]).toEqual([1, 2, 0]);
    await pause.click();
    expect(await slideAfter(5000)).toBe(0);
  });

  test("without JavaScript, everything can still be reached", async () => {
    const page = await browser.open(null, undefined, { javaScriptEnabled: false, viewport: PHONE });
    await page.goto(`/w/${slug}/ar/tour`);
    await page.getByText("متى؟").click();
    await page.getByText("في التاسعة.").waitFor();
    await page.getByText("Concert").waitFor();
    expect(await page.locator("[data-block=gallery]").getByRole("img").count()).toBe(6);
    expect(await page.locator("main").getByRole("button").count()).toBe(0);
    expect(await page.locator(".consent").getAttribute("href")).toBe("https://www.youtube.com/watch?v=abcdefghijk");
    const full = await page.request.get(await page.locator("[data-block=image] a").getAttribute("href"));
    expect(full.headers()["content-type"]).toBe("image/webp");
    await page.getByRole("link", { name: "Sports day" }).click();
    await page.getByText("We ran.").waitFor();
    await page.locator(".menu summary").click();
    await page.getByRole("link", { name: "جولة" }).click();
    await page.getByRole("heading", { name: "أهلًا" }).waitFor();
  });

  test("an editor builds a page in two languages beside its preview, and publishes it", async () => {
    const page = await browser.open(owner, `/admin/${slug}/pages?new=1`);
    await page.getByLabel("Title").fill("Open day");
    await page.getByRole("button", { name: "Create page" }).click();
    const preview = page.frameLocator("iframe");
    const add = async (name) => {
      await page.getByRole("button", { name: "Add a block" }).click();
      await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
      return page.getByRole("group", { name, exact: true });
    };
    const hero = await add("Hero");
    await hero.locator("[data-toggle]:focus").waitFor();
    await (await add("Text")).locator("[contenteditable]").fill("Come at ten.");
    await preview.getByText("Come at ten.").waitFor();

    await page.getByRole("button", { name: "Publish", exact: true }).click();
    await hero.getByText("This is required.").waitFor();
    await hero.getByLabel("Headline", { exact: true }).fill("Doors open");
    await page.getByRole("radio", { name: "Arabic (3 missing)" }).click();
    await hero.getByLabel("Headline", { exact: true }).fill("الأبواب مفتوحة");
    await page.getByRole("radio", { name: "Arabic (2 missing)" }).waitFor();
    await preview.locator("html[dir=rtl] h1", { hasText: "الأبواب مفتوحة" }).waitFor();
    await expectAccessible(page);

    await page.getByRole("button", { name: "Actions for Text" }).click();
    await page.getByRole("menuitem", { name: "Duplicate" }).click();
    await page.getByRole("button", { name: "Collapse all" }).click();
    await page.getByRole("button", { name: "Move Text" }).first().hover();
    await page.mouse.down();
    const { x, y } = await hero.boundingBox();
    await page.mouse.move(x + 15, y + 5, { steps: 6 });
    await page.mouse.up();
    await preview.locator("[data-block=text] + [data-block=hero] + [data-block=text]").waitFor();
    await page.getByRole("button", { name: "Publish", exact: true }).click();
    await page.getByText("Page published").waitFor();
    expect(await (await page.request.get(`/w/${slug}/ar/open-day`)).text()).toMatch(
      /Come at ten.*الأبواب مفتوحة.*Come at ten/,
    );

    await page.getByRole("button", { name: "More actions" }).click();
    await page.getByRole("menuitem", { name: "History" }).click();
    await page.getByRole("button", { name: /Saved by/ }).click();
    await page.getByRole("button", { name: "Restore this version" }).click();
    await page.getByText("No blocks yet").waitFor();
    await add("Questions and answers");
    await page.getByRole("button", { name: "Save draft" }).click();
    await page.getByText("Draft saved").waitFor();
    expect(await getPage.call(owner, { id: page.url().split("/").at(-1) })).toMatchObject({
      has_changes: true,
      blocks: [{ type: "faqs" }],
    });
  });

  test("a record gets its page in the same editor, and the settings change the site", async () => {
    const page = await browser.open(owner, `/admin/${slug}/collections/news/new`);
    await page.getByLabel("title").fill("Prize day");
    await page.getByRole("button", { name: "Build a page" }).click();
    await page.getByRole("switch", { name: "Published on the website" }).click();
    await page.getByRole("button", { name: "Add a block" }).click();
    await page.getByRole("button", { name: "Text", exact: true }).click();
    await page.locator("[contenteditable]").fill("Everyone won.");
    await page.getByRole("button", { name: "Add a block" }).click();
    await page.getByRole("button", { name: "Video", exact: true }).click();
    const video = { name: "prizes.webm", mimeType: "video/webm", buffer: clip("webm") };
    await page.locator("input[accept*=video]").setInputFiles(video);
    await page.getByText("prizes.webm").waitFor();
    await page.getByRole("button", { name: "Done" }).click();
    await page.locator("form button[type=submit]").last().click();
    const link = await page.getByRole("link", { name: "View on the website" }).getAttribute("href");
    expect(await (await page.request.get(link)).text()).toMatch(/<h1>Prize day<\/h1>.*Everyone won/);
    const visitor = await browser.open(null, link);
    await visitor.locator("video").evaluate((player) => void (player.currentTime = 3));
    await visitor.waitForFunction(() => {
      const { currentTime, seeking, videoWidth } = document.querySelector("video");
      return currentTime === 3 && !seeking && videoWidth === 32;
    });

    await page.getByRole("link", { name: "Edit", exact: true }).click();
    await page.getByRole("button", { name: "Edit the page" }).click();
    await page.getByRole("button", { name: /^Text Everyone won/ }).click();
    await page.locator("[contenteditable]").fill("Everyone tried.");
    await page.getByRole("button", { name: "Publish changes" }).click();
    await page.locator("form button[type=submit]").last().click();
    await page.getByRole("link", { name: "View on the website" }).waitFor();
    expect(await (await page.request.get(link)).text()).toContain("Everyone tried");

    await visit(page, `/admin/${slug}/settings/site`);
    await page.getByLabel("Accent colour").fill("#7a1f5c");
    await page.getByRole("button", { name: "Add a link" }).last().click();
    await page.getByRole("combobox", { name: "Page", exact: true }).last().click();
    await page.getByRole("option", { name: "Tour" }).click();
    await expectAccessible(page);
    await page.getByRole("button", { name: "Save", exact: true }).click();
    await page.getByText("Website settings saved").waitFor();
    expect(await getSite.call(owner, {})).toMatchObject({ accent: "#7a1f5c", footer_links: [{ page_id: tour.id }] });
  });

  test("publishing from another process replaces a cached page at once", async () => {
    const read = async () => (await fetch(`${app.url}/w/${slug}/tour`)).text();
    expect(await read()).toContain("Welcome");
    await updatePage.call(owner, { id: tour.id, blocks: [text("Closed for the summer")], published: true });
    expect(await read()).toContain("Closed for the summer");
  });
});
