import { describe, expect, test } from "vitest";
import { newId } from "@/lib/core/ids";
import { unscoped } from "@/lib/platform/db/client";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { photo } from "../support/imports";
import { lacks } from "../support/needs";
import { form, restClient } from "../support/rest";
import { createTestWorkspace } from "../support/workspace";

describe.skipIf(lacks("chromium"))("running an instance", () => {
  const app = useApp({ worker: false });
  const browser = useBrowser(app);

  test("the operator sets a quota, suspends a workspace and clears a failed job, and nobody else can", async () => {
    const [home, club] = [await createTestWorkspace(), await createTestWorkspace({ name: "Rowing club" })];
    await unscoped().user.update({ where: { id: home.owner.id }, data: { operator: true } });
    const failed = { name: "imports.run", payload: {}, failed_at: new Date(), error: "The disk was full" };
    await unscoped().job.create({ data: { id: newId("job"), workspace_id: club.id, ...failed } });
    const member = await browser.open(club.owner);
    expect((await visit(member, "/operator")).status()).toBe(404);

    const page = await browser.open(home.owner, `/admin/${home.slug}`);
    await page.getByRole("button", { name: "Account menu" }).click();
    await page.getByRole("menuitem", { name: "Operator" }).click();
    const row = page.getByRole("row", { name: /Rowing club/ });
    await row.getByRole("button", { name: "Set quotas" }).click();
    await page.getByLabel("Records", { exact: true }).fill("500");
    await page.getByRole("button", { name: "Save" }).click();
    await row.getByText("0 of 500").waitFor();
    await expectAccessible(page);
    await page
      .getByRole("row", { name: /The disk was full/ })
      .getByRole("button", { name: "Dismiss" })
      .click();
    await page.getByText("No job has failed.").waitFor();

    await visit(member, `/admin/${club.slug}/settings/usage`);
    await member.getByText("0 of 500").waitFor();
    await expectAccessible(member);

    await row.getByRole("button", { name: "Suspend" }).click();
    await page.locator("[data-modal]").getByRole("button", { name: "Suspend" }).click();
    await row.getByRole("button", { name: "Resume" }).waitFor();
    await visit(member, `/admin/${club.slug}/collections`);
    await member.getByRole("heading", { name: "This workspace is suspended" }).waitFor();
    const [download] = await Promise.all([
      member.waitForEvent("download"),
      member.getByText("Download the export").click(),
    ]);
    expect([download.suggestedFilename(), await download.failure()]).toEqual([expect.stringMatching(/\.zip$/), null]);
    expect((await fetch(`${app.url}/w/${club.slug}/redeem`)).status).toBe(403);
  });

  test("a page runs no script that it did not bring, a write needs its origin, and an upload cannot run", async () => {
    const { owner, slug, apiKey } = await createTestWorkspace();
    const page = await browser.open(owner, `/admin/${slug}`);
    page.removeAllListeners("console");
    const violated = await page.evaluate(
      () =>
        new Promise((resolve) => {
          document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
          Object.assign(window, { ran: () => resolve("it ran") });
          document.body.insertAdjacentHTML("beforeend", '<img src="/none.png" onerror="ran()">');
        }),
    );
    expect(violated).toBe("script-src-attr");

    for (const headers of [{}, { origin: "http://elsewhere.test" }]) {
      expect((await page.request.post("/account", { headers: { ...headers, "next-action": "0" } })).status()).toBe(403);
    }

    const upload = form({ file: new File([await photo(20)], "page.html", { type: "text/html" }) });
    const { id } = (await restClient(await apiKey())("POST", "/files", upload)).body.data;
    const served = (await page.request.get(`/admin/${slug}/api/files/${id}/content`)).headers();
    expect(served).toMatchObject({
      "content-type": expect.stringMatching(/^image\//),
      "content-security-policy": "default-src 'none'; sandbox",
      "x-content-type-options": "nosniff",
    });
    for (const path of ["/sign-in", "/nowhere", "/api/v1/none", "/api/health", "/c/none", `/w/${slug}/none`]) {
      expect((await fetch(app.url + path)).headers.get("content-security-policy"), path).toContain("default-src");
    }
  });

  test("the API reference lists the routes and can call one, with nothing from another host", async () => {
    const { apiKey } = await createTestWorkspace({ name: "Chess club" });
    const page = await browser.open(null);
    const hosts = new Set();
    page.on("request", (request) => hosts.add(new URL(request.url()).origin));
    await page.goto("/api/docs");
    await page.getByRole("button", { name: "Authorize" }).click();
    await page.locator(".auth-container input").fill(await apiKey());
    await page.locator(".auth-container button.authorize").click();
    await page.locator(".auth-container").getByRole("button", { name: "Close" }).click();
    await page.locator('h3[data-tag="workspace"]').click();
    const route = page.locator(".opblock-get").filter({ has: page.locator('[data-path="/workspace"]') });
    await route.locator(".opblock-summary-control").click();
    await route.getByRole("button", { name: "Try it out" }).click();
    await route.getByRole("button", { name: "Execute" }).click();
    await route.getByText("Chess club").waitFor();
    expect([...hosts]).toEqual([app.url]);
  });
});
