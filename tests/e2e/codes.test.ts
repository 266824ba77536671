import { readFile } from "node:fs/promises";
import { Webhook } from "standardwebhooks";
import { afterAll, describe, expect, test } from "vitest";
import { createGame } from "../modules/campaigns/game";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { lacks } from "../support/needs";
import { startReceiver } from "../support/receiver";

const receiver = await startReceiver();
afterAll(receiver.stop);

const button = (scope, name) => scope.getByRole("button", { name, exact: true }).first();
const field = (scope, label) => scope.getByLabel(label, { exact: true }).first();

describe.skipIf(lacks("chromium"))("redeem codes in the browser", () => {
  const app = useApp({ env: { OUTBOUND_ALLOW: `127.0.0.1:${receiver.port}` } });
  const browser = useBrowser(app);

  test("an editor makes a campaign, lengthens codes that are too short, and exports them", async () => {
    const game = await createGame({ time_zone: "Europe/Berlin" });
    const page = await browser.open(await game.member("editor"), `/admin/${game.slug}/campaigns/new`);
    await field(page, "Name").fill("Easter");
    await field(page, "Type").fill("coins");
    await field(page, "Amount").fill("500");
    await button(page, "Add a detail for the game").click();
    await field(page, "Detail name").fill("level");
    await field(page, "Detail value").fill("3");
    await field(page, "Ends").fill("2999-07-10");
    await expectAccessible(page);
    await button(page, "Create campaign").click();

    await page.getByText("No codes yet").waitFor();
    await button(page, "Generate codes").click();
    const dialog = page.getByRole("dialog");
    await field(dialog, "How many").fill("2000");
    await field(dialog, "Prefix").fill("easter27");
    await button(dialog, "Use length 13").click();
    await dialog.getByText(/A guess has a 1 in 17 thousand chance/).waitFor();
    await expectAccessible(page);
    await button(dialog, "Generate").click();
    await page
      .getByRole("table")
      .getByText(/^EASTER27\w{5}$/)
      .first()
      .waitFor();
    await expectAccessible(page);

    await button(page, "Export").click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("menuitem", { name: /CSV/ }).click(),
    ]);
    const rows = (await readFile(await download.path(), "utf8")).trim().split("\r\n");
    expect(rows).toHaveLength(2001);
    const { body } = await game.redeem(rows[1].split(",")[0], { origin: app.url });
    expect(body.data.rewards).toEqual([{ type: "coins", amount: 500, payload: { level: 3 } }]);
    expect(await game.ok("GET", "/campaigns")).toMatchObject([{ end_at: "2999-07-10T21:59:59.999Z" }]);
  });

  test("an import names the duplicates that it skipped", async () => {
    const game = await createGame();
    const { id } = await game.offer("TAKEN");
    const page = await browser.open(game.owner, `/admin/${game.slug}/campaigns/${id}`);
    await button(page, "Other ways to add codes").click();
    await page.getByRole("menuitem", { name: "Import from a file" }).click();
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "codes.txt", mimeType: "text/plain", buffer: Buffer.from("FRESH\ntaken\n") });
    await button(page.getByRole("dialog"), "Import").click();
    await button(page, "1 skipped").click();
    expect(await page.getByRole("dialog").getByRole("row").last().innerText()).toMatch(/2\s+TAKEN\s+Already a code/);
  });

  test("a player redeems on the themed page, and support undoes it", async () => {
    const game = await createGame();
    await game.offer("GIFT-7", { reusable: true, max_uses_per_player: 1 });
    await game.ok("PATCH", "/redeem-settings", {
      page_title: "Claim <b>yours</b>",
      page_accent: "#0f766e",
      page_scheme: "dark",
      page_player: "hidden",
    });
    const visitor = await browser.open(null, `/w/${game.slug}/redeem?code=gift7`);
    await visitor.getByRole("heading", { name: "Claim <b>yours</b>" }).waitFor();
    expect(await button(visitor, "Redeem").evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(
      "rgb(15, 118, 110)",
    );
    expect(await visitor.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(12, 12, 13)");
    await button(visitor, "Redeem").click();
    await field(visitor, "Player ID").fill("ada");
    await expectAccessible(visitor);
    await button(visitor, "Redeem").click();
    expect(await visitor.getByRole("list", { name: "Your rewards" }).innerText()).toMatch(/coins\s+×500/);
    expect((await game.redeemAs("ada", "GIFT7")).body.error).toBe("player_limit_reached");

    const page = await browser.open(game.owner, `/admin/${game.slug}/code-support`);
    await field(page, "Code or player ID").fill("ada");
    await page.keyboard.press("Enter");
    await page.getByText("Refused: Player’s limit reached").waitFor();
    await button(page, "Undo redemption").click();
    await field(page.getByRole("dialog"), "Reason").fill("The game crashed");
    await button(page.getByRole("dialog"), "Undo redemption").click();
    await page.getByText("Undone by Test owner").waitFor();
    await page.getByRole("dialog").waitFor({ state: "hidden" });
    await expectAccessible(page);
    expect((await game.redeemAs("ada", "GIFT7")).status).toBe(200);
  });

  test("an admin sets a limit, adds a webhook, and sends a test that verifies with the secret shown", async () => {
    const game = await createGame();
    const page = await browser.open(await game.member("admin"), `/admin/${game.slug}/settings/redeeming`);
    await field(page, "Limit for one person").fill("25");
    await button(page, "Save").click();
    await expect.poll(async () => (await game.redeem("X")).headers.get("x-ratelimit-limit")).toBe("25");
    await page.getByText("Saved", { exact: true }).waitFor();
    await expectAccessible(page);

    await visit(page, `/admin/${game.slug}/settings/webhooks`);
    await button(page, "Add endpoint").click();
    await field(page.getByRole("dialog"), "URL").fill(`${receiver.url}/hook`);
    await button(page.getByRole("dialog"), "Add endpoint").click();
    const secret = await page.getByText(/^whsec_/).innerText();
    await button(page, "Done").click();
    await button(page, "Send a test").click();
    await page.getByRole("table").getByText("Delivered").waitFor();
    await expectAccessible(page);
    const [{ body, headers }] = receiver.requests;
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({ type: "webhook.test" });
    const again = await page.request.get(`${page.url().replace("/settings/", "/api/")}/secret`);
    expect([again.status(), (await again.json()).message]).toEqual([
      403,
      expect.stringContaining("only to an API key"),
    ]);
  });
});
