import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { firstRunUrl } from "@/lib/platform/auth/first-run";
import { passwordResetUrl } from "@/lib/platform/auth/operator";
import { createSession, findSession } from "@/lib/platform/auth/sessions";
import { givePassword, invite, joinByLink, newEmail, PASSWORD, tokenOf, totpCode } from "../support/accounts";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { activate, submitFields } from "../support/keyboard";
import { lacks } from "../support/needs";
import { startOidc } from "../support/oidc";
import { createTestWorkspace } from "../support/workspace";

describe.skipIf(lacks("chromium"))("accounts, by keyboard alone", async () => {
  const oidc = await startOidc();
  const app = useApp({ env: { ...oidc.env, SIGN_UP: "open", TRUST_PROXY: "1" }, worker: false });
  const browser = useBrowser(app);
  beforeAll(() => oidc.serve(app.url));
  afterAll(oidc.stop);

  const button = (scope, name) => scope.getByRole("button", { name, exact: true });
  const heading = (page, name) => page.getByRole("heading", { name, level: 1 }).waitFor();
  const confirmPassword = (page) => submitFields(page.getByRole("dialog"), { "Current password": PASSWORD });

  async function member() {
    const workspace = await createTestWorkspace();
    return { ...workspace, email: await givePassword(workspace.owner) };
  }

  test("the first-run link makes the owner, once, who can then add a workspace", async () => {
    const link = `/setup/${tokenOf(await firstRunUrl())}`;
    const page = await browser.open(null, "/");
    await page.getByText("Nobody has set up this server yet").waitFor();
    await visit(page, link);
    await expectAccessible(page);
    await submitFields(page, {
      "Your name": "Ana",
      Email: "ana@example.com",
      Password: PASSWORD,
      "Workspace name": "St Mary’s École",
    });
    await page.waitForURL("**/admin/st-marys-ecole");
    await heading(await browser.open(null, link), "This link no longer works");

    await visit(page, "/new-workspace");
    await submitFields(page, { "Workspace name": "Chess", "Short name": "st-marys-ecole" });
    await page.getByText("is taken").waitFor();
    await submitFields(page, { "Short name": "chess" });
    await heading(page, "Chess");
  });

  test("signing in returns to the page asked for, and signing out ends the session for good", async () => {
    const { slug, email } = await member();
    const page = await browser.open(null, `/admin/${slug}/settings/roles`);
    await submitFields(page, { Email: email, Password: "not the password" });
    await page.getByText("do not match an account").waitFor();
    await expectAccessible(page);
    await submitFields(page, { Password: PASSWORD });
    await heading(page, "Roles");

    const cookie = (await page.context().cookies()).find(({ name }) => name === "tungsten.session");
    expect(cookie).toMatchObject({ httpOnly: true, sameSite: "Lax" });
    await visit(page, "/account");
    await activate(button(page, "Sign out"));
    await heading(page, "Sign in");
    const copied = await fetch(`${app.url}/admin/${slug}/api/workspace`, {
      headers: { cookie: `${cookie.name}=${cookie.value}` },
    });
    expect(copied.status).toBe(401);
  });

  test("behind HTTPS the session cookie is Secure, and a sign-in needs its CSRF token", async () => {
    const { email } = await member();
    const proxied = { "x-forwarded-proto": "https" };
    const issued = await fetch(`${app.url}/api/auth/csrf`, { headers: proxied });
    const cookie = issued.headers
      .getSetCookie()
      .map((line) => line.split(";")[0])
      .join("; ");
    async function sessionCookieWith(csrfToken) {
      const body = new URLSearchParams({ email, password: PASSWORD, csrfToken, json: "true" });
      const reply = await fetch(`${app.url}/api/auth/callback/credentials`, {
        method: "POST",
        headers: { ...proxied, cookie },
        body,
      });
      return reply.headers.getSetCookie().find((line) => line.startsWith("tungsten.session="));
    }
    expect(await sessionCookieWith("wrong")).toBeUndefined();
    expect(await sessionCookieWith((await issued.json()).csrfToken)).toMatch(/; Secure/);
  });

  test("a person turns on two-factor sign-in, and then needs a code", async () => {
    const { owner, email } = await member();
    const page = await browser.open(owner, "/account");
    await activate(button(page, "Turn on"));
    await confirmPassword(page);
    const secret = await page.getByRole("dialog").locator("code").innerText();
    await expectAccessible(page);
    await submitFields(page, { Code: totpCode(secret) });
    const [recovery] = (
      await page.getByRole("dialog", { name: "Save your recovery codes" }).locator("code").innerText()
    ).split("\n");
    await activate(button(page, "I have saved them"));
    await page.getByText("10 recovery codes are left").waitFor();

    const other = await browser.open(null, "/sign-in");
    await submitFields(other, { Email: email, Password: PASSWORD });
    await heading(other, "Enter your code");
    await visit(other, "/account");
    await expectAccessible(other);
    await submitFields(other, { Code: recovery });
    await other.getByText("9 recovery codes are left").waitFor();
  });

  test("a person signs another device out and changes their password", async () => {
    const { owner } = await member();
    const phone = await createSession(owner.id, { user_agent: "Mozilla/5.0 (Android 15; Mobile) Firefox/140.0" });
    const page = await browser.open(owner, "/account");
    await expectAccessible(page);
    await activate(button(page, "Sign out Firefox on Android"));
    await expect.poll(() => findSession(phone), { timeout: 20_000 }).toBeNull();
    await activate(button(page, "Change password"));
    await submitFields(page, { "Current password": PASSWORD, "New password": "a different phrase" });
    await page.getByText("Your password was changed.").waitFor();
  });

  test("the operator's link sets a new password", async () => {
    const { slug, email } = await member();
    const page = await browser.open(null, `/reset-password/${tokenOf(await passwordResetUrl(email))}`);
    await submitFields(page, { "New password": "a different phrase" });
    await page.waitForURL(`**/admin/${slug}`);
  });

  test("a stranger signs up, and chooses between two accounts with one password", async () => {
    const email = newEmail();
    const page = await browser.open(null, "/sign-up");
    await submitFields(page, { "Your name": "Bo", Email: email, Password: PASSWORD, "Workspace name": "Bo Studio" });
    await heading(page, "Bo Studio");
    await joinByLink((await member()).owner, email);

    const again = await browser.open(null, "/sign-in");
    await submitFields(again, { Email: email, Password: PASSWORD });
    await activate(again.getByRole("radio", { name: "Bo Studio" }), "Space");
    await activate(button(again, "Sign in"));
    await heading(again, "Bo Studio");
  });

  test("a verified person accepts an invitation with the account they have", async () => {
    const [{ email }, club] = [await member(), await member()];
    const page = await browser.open(null, `/invite/${await invite(club.owner, email)}`);
    await activate(page.getByRole("link", { name: "Sign in" }));
    await heading(page, "Sign in");
    await submitFields(page, { Email: email, Password: PASSWORD });
    await page.waitForURL("**/invite/*");
    await visit(page, page.url());
    await activate(button(page, "Join as Test owner"));
    await page.waitForURL(`**/admin/${club.slug}`);
  });

  test("OIDC never matches by email, and signs in only a person who has connected it", async () => {
    const { owner, slug, email } = await member();
    oidc.person = { sub: "teacher-1", name: "Teacher", email };
    async function viaProvider() {
      const page = await browser.open(null, "/sign-in");
      await activate(button(page, "Continue with School ID"));
      return page;
    }
    await (await viaProvider()).getByText("No account here is connected").waitFor();

    const account = await browser.open(owner, "/account");
    await activate(button(account, "Connect"));
    await confirmPassword(account);
    await account.getByText("You can sign in with School ID.").waitFor();
    await (await viaProvider()).waitForURL(`**/admin/${slug}`);

    oidc.person = null;
    await (await viaProvider()).getByText("Signing in did not finish").waitFor();
  });

  test("an invitation can be taken through OIDC, which verifies nothing", async () => {
    const { owner, slug } = await member();
    const email = newEmail();
    oidc.person = { sub: "teacher-2", name: "Rui Costa", email };
    const page = await browser.open(null, `/invite/${await invite(owner, email)}`);
    await activate(button(page, "Continue with School ID"));
    await page.waitForURL(`**/admin/${slug}`);
    await visit(page, "/account");
    expect(await page.getByLabel("Your name").inputValue()).toBe("Rui Costa");
    await page.getByText("Not verified").waitFor();
  });
});
