import { describe, expect, test } from "vitest";
import { createArticle } from "@/lib/modules/handbook/server";
import { setLanguage } from "@/lib/platform/auth/language";
import { unscoped } from "@/lib/platform/db/client";
import { givePassword, invite, newEmail, PASSWORD } from "../support/accounts";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { lacks } from "../support/needs";
import { createTestWorkspace } from "../support/workspace";

const languageOf = async (where) => (await unscoped().user.findFirst({ where })).locale;
const heading = (page, name) => page.getByRole("heading", { name, exact: true });
const directionOf = (locator) => locator.evaluate((element) => getComputedStyle(element).direction);

describe.skipIf(lacks("chromium"))("the handbook and its languages", () => {
  const browser = useBrowser(useApp({ worker: false }));

  test("a member goes from a screen to its help, searches, and reads in another language", async () => {
    const { member, slug } = await createTestWorkspace();
    const screen = await browser.open(await member("viewer"), `/admin/${slug}/reward-types`, {
      viewport: { width: 1440, height: 500 },
    });
    const [page] = await Promise.all([
      screen.context().waitForEvent("page"),
      screen.getByRole("link", { name: "Help with this screen" }).click(),
    ]);
    await page.waitForURL("**/handbook/codes/campaigns#name-your-rewards");
    await expect.poll(async () => (await heading(page, "Name your rewards").boundingBox())?.y).toBeLessThan(500);
    await page.getByRole("link", { name: "Next When a code does not work" }).click();
    await heading(page, "When a code does not work").waitFor();

    await page.keyboard.press("/");
    await page.keyboard.type("calibration page");
    const hit = page.getByRole("link", { name: /^Sheets and two-sided printing Line up/ });
    await expect.poll(() => hit.locator("mark").allTextContents()).toEqual(["Calibration", "page"]);
    await hit.click();
    await heading(page, "Line up the backs").waitFor();

    await page.getByLabel("Handbook language").selectOption("ar");
    await page.getByText("has not been translated into Arabic yet").waitFor();
    expect(await directionOf(page.getByRole("article"))).toBe("ltr");
    await page.getByRole("navigation", { name: "Contents" }).getByText("البدء").click();
    await page.getByRole("link", { name: "الخطوات الأولى" }).click();
    await heading(page, "الخطوات الأولى").waitFor();
    expect(await directionOf(page.getByRole("article"))).toBe("rtl");
    await expectAccessible(page);
  });

  test("an editor writes an article, which the palette finds and whose code can be copied", async () => {
    const { owner, member, slug } = await createTestWorkspace();
    await createArticle.call(owner, { title: "شبكة المكتب", body: "<pre><code>walrus &lt;42&gt;</code></pre>" });
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await browser.open(await member("editor"), `/admin/${slug}/handbook/articles/new`, { permissions });
    await page.getByLabel("Title").fill("Front desk");
    await page.getByRole("textbox", { name: "Text" }).fill("Ring the bell twice.");
    await page.getByRole("button", { name: "Save article" }).click();
    await page.getByRole("article").getByText("Ring the bell twice.").waitFor();

    await page.keyboard.press("ControlOrMeta+k");
    await page.getByRole("combobox", { name: "Search, or type a command…" }).fill("walrus");
    await page.getByRole("option", { name: "شبكة المكتب" }).click();
    await page.getByRole("article").getByRole("button", { name: "Copy" }).click();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("walrus <42>");
  });

  test("a language chosen at sign-in words its errors, stays with the account, and is the only one fetched", async () => {
    const { owner, slug } = await createTestWorkspace();
    const email = await givePassword(owner);
    const page = await browser.open(null, "/sign-in");
    await page.getByRole("button", { name: "العربية" }).click();
    await heading(page, "تسجيل الدخول").waitFor();

    const scripts = [];
    const keep = (reply) =>
      reply.url().includes("/_next/static/") && reply.url().includes(".js") && scripts.push(reply.text());
    page.on("response", keep);
    await visit(page, "/sign-in");
    page.off("response", keep);
    const fetched = (await Promise.all(scripts)).join("") + (await page.content());
    expect(fetched).toMatch(/تعذّر الوصول إلى الخادم/);
    expect(fetched).not.toMatch(/The server could not be reached/);

    async function signIn(password) {
      await page.getByLabel("البريد الإلكتروني").fill(email);
      await page.getByLabel("كلمة المرور", { exact: true }).fill(password);
      await page.keyboard.press("Enter");
    }
    await signIn("not the password");
    await page.getByText("لا يطابقان أي حساب").waitFor();
    expect(await languageOf({ id: owner.id })).toBe("en");
    await signIn(PASSWORD);
    await page.waitForURL(`**/admin/${slug}`);
    expect(await languageOf({ id: owner.id })).toBe("ar");

    await visit(page, `/admin/${slug}/collections/new`);
    // The starters are in the workspace's language, which is still English.
    await page.getByRole("button", { name: /^Students/ }).waitFor();
    expect((await page.getByRole("complementary").first().boundingBox()).x).toBeGreaterThan(1000);
    const refusal = await page.request.get(`/admin/${slug}/api/collections/none`);
    expect((await refusal.json()).message).toContain("لا توجد مجموعة");
    await page.getByRole("button", { name: "قائمة الحساب" }).click();
    await page.getByRole("menuitemradio", { name: "English" }).click();
    await heading(page, "New collection").waitFor();
    expect(await languageOf({ id: owner.id })).toBe("en");
  });

  test("a stranger gets their browser's language, and keeps it when they join", async () => {
    const { owner, slug } = await createTestWorkspace();
    const email = newEmail();
    const page = await browser.open(null, `/invite/${await invite(owner, email)}`, { locale: "ar-EG" });
    await page.getByLabel("اسمك").fill("ليلى");
    await page.getByLabel("كلمة المرور", { exact: true }).fill(PASSWORD);
    await page.keyboard.press("Enter");
    await page.waitForURL(`**/admin/${slug}`);
    expect(await languageOf({ email })).toBe("ar");

    await setLanguage((await unscoped().user.findFirst({ where: { email } })).id, "en");
    const text = async (path, language) =>
      (await page.request.get(path, { headers: { "accept-language": language } })).text();
    expect(await text(`/admin/${slug}`, "ar")).toContain('<html lang="en" dir="ltr"');
    expect(await text(`/w/${slug}/redeem`, "fr, ar;q=0.8")).toContain("اكتب رمزك");
    expect(await text(`/w/${slug}/redeem`, "fr")).toContain("Type your code");
    expect(await text("/c/unknown", "ar")).toContain("هذه البطاقة غير معروفة");
  });
});
