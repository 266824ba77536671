import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { unscoped } from "@/lib/platform/db/client";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { lacks } from "../support/needs";
import { createTestWorkspace } from "../support/workspace";

describe.skipIf(lacks("chromium"))("Architect", () => {
  const browser = useBrowser(useApp({ env: { ARCHITECT_ENABLED: "true" }, worker: false }));

  // It stops at the review, since generating would write into this checkout.
  test("the operator goes on from a new collection to a review of every file", async () => {
    const { owner, slug } = await createTestWorkspace();
    await unscoped().user.update({ where: { id: owner.id }, data: { operator: true } });
    const page = await browser.open(owner, `/admin/${slug}/collections/new`);
    const press = (name) => page.getByRole("button", { name }).click();
    await press("Start blank");
    await press("Continue");
    await page.getByLabel("Name", { exact: true }).first().fill("Sea kayaks");
    await press("Continue");
    await press("Continue");
    await page.getByRole("radio", { name: "go on to Architect" }).click();
    await press("Create collection");

    await expect.poll(() => page.getByLabel("Table name").inputValue()).toBe("sea_kayaks");
    await press("Add a column");
    const added = page.getByRole("group").last();
    await added.getByLabel("Name").fill("Seats!");
    await added.getByLabel("Type").selectOption("integer");
    await added.getByLabel("Default").fill("2");
    await press("Continue");
    await added.getByText("Use small Latin letters").waitFor();
    await expectAccessible(page);
    await added.getByLabel("Name").fill("seats");
    await press("Continue");
    await page.getByLabel("Model name").waitFor();
    await press("Continue");

    await page.getByText('"seats" INTEGER NOT NULL DEFAULT 2').waitFor({ timeout: 90_000 });
    await press("lib/modules/sea-kayaks/schema.ts");
    await page.getByText("seats: z.int32().optional()").waitFor();
    await expectAccessible(page);
  });

  test("a developer's own step is checked before it is left, and its answer reaches the review", async () => {
    const { owner } = await createTestWorkspace();
    const { outputFiles } = await build({
      entryPoints: ["tests/modules/architect/own-step.tsx"],
      bundle: true,
      format: "esm",
      jsx: "automatic",
      write: false,
      loader: { ".css": "empty" },
      define: { "process.env.NODE_ENV": '"production"' },
      banner: { js: `globalThis.process = { env: {} }; globalThis.actor = ${JSON.stringify(owner)};` },
    });
    const page = await browser.open(owner);
    const html = '<main></main><script type="module" src="/own-step.js"></script>';
    await page.route("/own-step", (route) => route.fulfill({ contentType: "text/html; charset=utf-8", body: html }));
    await page.route("/own-step.js", (route) =>
      route.fulfill({ contentType: "text/javascript", body: outputFiles[0].text }),
    );
    // Left unanswered, since the test above has run the generator.
    await page.route(/\/api\/blueprints$/, () => undefined);
    await page.goto("/own-step");
    const next = () => page.getByRole("button", { name: "Continue" }).click();
    await page.getByLabel("Table name").fill("oars");
    await next();
    await page.getByLabel("Model name").waitFor();
    await next();
    await page.getByLabel("Team").fill("B");
    await next();
    await page.getByText("at least 3 characters").waitFor();
    await page.getByLabel("Team").fill("Boathouse");
    const [review] = await Promise.all([page.waitForRequest(/\/api\/blueprints$/), next()]);
    expect(review.postDataJSON().blueprint).toMatchObject({ table: "oars", extra: { team: "Boathouse" } });
  });

  test("another owner is neither offered it nor let in", async () => {
    const { owner, slug } = await createTestWorkspace();
    const page = await browser.open(owner, `/admin/${slug}/collections`);
    await page.getByRole("link", { name: "New collection" }).first().waitFor();
    expect(await page.getByRole("link", { name: "Architect" }).count()).toBe(0);
    await visit(page, `/admin/${slug}/architect`);
    await page.getByText("Only the operator").waitFor();
  });
});
