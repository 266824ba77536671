import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { encode } from "next-auth/jwt";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { createSession } from "@/lib/platform/auth/sessions";
import { keyFor } from "@/lib/platform/secrets";
import { tools } from "./needs";
import { usesDevServer } from "./processes";

const DESKTOP = { width: 1440, height: 900 };
const PHONE = { width: 375, height: 812 };
const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const WCAG_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

export async function sessionCookie(actor, url) {
  const token = { sub: actor.id, sid: await createSession(actor.id) };
  const value = await encode({ token, secret: keyFor("sessions").toString("hex") });
  return { name: "tungsten.session", value, url, httpOnly: true };
}

/**
 * Chromium for the file's tests, inside `describe.skipIf(lacks("chromium"))`. `browser.open(actor, path)` gives a page
 * signed in as the actor, or as nobody for null. A test fails if its pages throw, log an error or get a 5xx reply.
 */
export function useBrowser(app) {
  let browser;
  const problems = [];

  function watch(page) {
    page.on("pageerror", (error) => problems.push(`${page.url()} threw ${error.stack ?? error}`));
    page.on("console", (message) => {
      // Chromium logs every 4xx reply, and refusals are part of what is tested.
      if (message.type() !== "error" || message.text().startsWith("Failed to load resource")) return;
      problems.push(`${page.url()} logged ${message.text()}`);
    });
    page.on("response", (reply) => reply.status() >= 500 && problems.push(`${reply.url()} gave ${reply.status()}`));
  }

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: tools.chromium, args: ["--disable-gpu"] });
  });
  afterEach(async ({ task }) => {
    const failed = task.result?.state === "fail";
    for (const context of browser.contexts()) {
      const page = context.pages().at(-1);
      if (failed && page) await screenshot(page, `failed-${task.name.replace(/\W+/g, "-")}`).catch(() => undefined);
      await context.close();
    }
    expect(problems.splice(0), "errors in the browser").toEqual([]);
  });
  afterAll(() => browser?.close());

  return {
    /** The options are those of Playwright's `newContext`. */
    async open(actor, path?, options = {}) {
      const context = await browser.newContext({
        baseURL: app.url,
        viewport: DESKTOP,
        reducedMotion: "reduce",
        ...options,
      });
      context.setDefaultTimeout(usesDevServer ? 180_000 : 30_000);
      context.on("page", watch);
      if (actor) await context.addCookies([await sessionCookie(actor, app.url)]);
      const page = await context.newPage();
      if (path) await visit(page, path);
      return page;
    },
  };
}

/**
 * Goes to a page and waits until React has taken it over, before which a click would do nothing. Give the final
 * address: a redirect that streams in comes after this.
 */
export async function visit(page, path) {
  const response = await page.goto(path);
  await page.waitForFunction(() => {
    // React never sees the links in a handbook page's own HTML.
    const controls = [document.body, ...document.querySelectorAll("button, a[href]:not(.handbook-prose a)")];
    const isLive = (element) => Object.keys(element).some((key) => key.startsWith("__reactFiber"));
    return !("__next_f" in window) || document.documentElement.id === "__next_error__" || controls.every(isLive);
  });
  return response;
}

/** `page.route` for a page that is open already, where a request made at once can still slip past it. */
export async function intercept(page, pattern, handle) {
  await page.route(pattern, handle);
  const probe = "/api/live?intercepted";
  await page.route(probe, (route) => route.fulfill({ status: 202 }));
  await expect.poll(() => page.evaluate(async (url) => (await fetch(url)).status, probe)).toBe(202);
}

async function inEachTheme(page, use) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    // Colours in mid-transition are neither theme's, and one in a part that is not drawn would never end by itself.
    await page.waitForFunction(() => {
      const transitions = document.getAnimations().filter((running) => running instanceof CSSTransition);
      for (const transition of transitions) transition.finish();
      return !transitions.length;
    });
    await use(colorScheme);
  }
}

/** Fails on any WCAG 2.2 AA violation that axe finds in the page as it stands, in the light and the dark theme. */
export async function expectAccessible(page) {
  // Evaluated, since a public page's policy refuses a script tag.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${readFileSync(AXE, "utf8")};0`);
  await inEachTheme(page, async (theme) => {
    // A theme changes only colours, so the second needs only the rules that look at them.
    const runOnly = theme === "light" ? WCAG_AA : COLOUR_RULES;
    const found = await page.evaluate(async (runOnly) => {
      const { violations } = await window.axe.run({ runOnly, resultTypes: ["violations"] });
      return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
    }, runOnly);
    expect(found, `accessibility of ${page.url()} in the ${theme} theme`).toEqual([]);
  });
}

/** Saves `NAME.png` in SCREENSHOT_DIR, or else in `test-results`. */
export function screenshot(page, name, options = {}) {
  const path = join(process.env.SCREENSHOT_DIR ?? "test-results", `${name}.png`);
  return page.screenshot({ path, animations: "disabled", caret: "initial", ...options });
}

/** Four screenshots, `NAME-{light,dark}-{1440,375}.png`. */
export async function screenshots(page, name, options = {}) {
  for (const viewport of [PHONE, DESKTOP]) {
    await page.setViewportSize(viewport);
    await inEachTheme(page, (theme) => screenshot(page, `${name}-${theme}-${viewport.width}`, options));
  }
}
