import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { getWorkspace, updateWorkspace } from "@/lib/modules/team/server";
import { actorForMember } from "@/lib/platform/directory/actors";
import { findWorkspace } from "@/lib/platform/directory/workspaces";
import { PASSWORD } from "../support/accounts";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { startDns } from "../support/dns";
import { activate, arrowTo, submitFields, tabTo } from "../support/keyboard";
import { lacks } from "../support/needs";
import { restClient } from "../support/rest";
import { createTestWorkspace } from "../support/workspace";

describe.skipIf(lacks("chromium"))("a team, by keyboard alone", async () => {
  const dns = await startDns();
  const app = useApp({ env: { DNS_SERVERS: dns.address } });
  const browser = useBrowser(app);
  afterAll(dns.stop);

  let workspace;
  beforeEach(async () => void (workspace = await createTestWorkspace()));

  const open = (path, actor = workspace.owner) => browser.open(actor, `/admin/${workspace.slug}${path}`);
  const button = (scope, name) => scope.getByRole("button", { name, exact: true });
  const said = (page, text) => page.getByText(text).first().waitFor();

  async function rowAction(page, row, name) {
    await activate(button(page, `Actions for ${row}`));
    await arrowTo(page.getByRole("menuitem", { name }));
    await page.keyboard.press("Enter");
  }

  async function chooseRole(page, name) {
    await tabTo(page.getByRole("dialog").getByRole("radio", { checked: true }));
    await arrowTo(page.getByRole("radio", { name }));
  }

  async function takeSecret(page, name) {
    const secret = await page.getByRole("dialog", { name }).locator("code").first().innerText();
    await activate(button(page, "Done"));
    return secret;
  }

  test("an owner invites someone, changes their role and removes them", async () => {
    const page = await open("/settings/members");
    await activate(button(page, "Invite a member"));
    await submitFields(page.getByRole("dialog"), { Email: "noor@example.com" });
    const link = await takeSecret(page, "Send this link");
    await page.getByRole("row", { name: /noor@example.com/ }).waitFor();
    await expectAccessible(page);

    const noor = await browser.open(null, link);
    await expectAccessible(noor);
    await submitFields(noor, { "Your name": "Noor Haddad", Password: PASSWORD });
    await noor.waitForURL(`**/admin/${workspace.slug}`);

    await visit(page, page.url());
    await rowAction(page, "Noor Haddad", "Edit");
    await chooseRole(page, /^Viewer/);
    await expectAccessible(page);
    await activate(button(page, "Save"));
    await page.getByRole("row", { name: /Noor Haddad.*Viewer/ }).waitFor();

    await rowAction(page, "Noor Haddad", "Remove");
    await activate(button(page.getByRole("dialog"), "Remove"));
    await said(page, "Noor Haddad was removed.");
    await noor.reload();
    await noor.waitForURL("**/sign-in*");
  });

  test("the last owner can leave only after transferring ownership", async () => {
    const heir = await workspace.member("editor");
    const page = await browser.open(workspace.owner, "/account");
    async function leave() {
      await activate(button(page, "Leave Test school"));
      await activate(button(page.getByRole("alertdialog"), "Leave"));
    }
    await leave();
    await said(page, "is the only owner");

    await visit(page, `/admin/${workspace.slug}/settings/members`);
    await rowAction(page, "Test editor", "Transfer ownership");
    await activate(button(page.getByRole("dialog"), "Transfer ownership"));
    await said(page, "now owns this workspace");
    await visit(page, "/account");
    await leave();
    await said(page, "You do not belong to any workspace.");
    expect((await actorForMember(heir.id, workspace.slug)).role).toBe("owner");
  });

  test("an admin makes a role and a key that holds it, then revokes the key", async () => {
    const page = await open("/settings/roles", await workspace.member("admin"));
    await expectAccessible(page);
    await activate(button(page, "New role"));
    await tabTo(page.getByRole("dialog").getByLabel("Name", { exact: true }));
    await page.keyboard.insertText("Auditor");
    await activate(page.getByRole("checkbox", { name: "Read the audit log" }), "Space");
    await expectAccessible(page);
    await page.keyboard.press("ControlOrMeta+s");
    await said(page, "Auditor was saved.");

    await visit(page, `/admin/${workspace.slug}/settings/api-keys?new=1`);
    expect(await page.getByRole("radio", { name: /^Owner/ }).isDisabled()).toBe(true);
    await chooseRole(page, /^Auditor/);
    await submitFields(page.getByRole("dialog"), { Name: "Reports" });
    const api = restClient(await takeSecret(page, "Copy your new key"), app.url);
    expect([(await api("GET", "/audit-events")).status, (await api("GET", "/members")).status]).toEqual([200, 403]);

    await button(page, "Actions for Reports").waitFor();
    await expectAccessible(page);
    await rowAction(page, "Reports", "Revoke");
    await activate(button(page.getByRole("alertdialog"), "Revoke"));
    await said(page, "Reports was revoked.");
    expect((await api("GET", "/audit-events")).status).toBe(401);
  });

  test("settings are saved without undoing a colleague's, and the audit log shows before and after", async () => {
    const page = await open("/settings/general");
    await updateWorkspace.call(workspace.owner, { locales: ["pt"] });
    await activate(page.getByLabel("Time zone", { exact: true }));
    await page.getByRole("option").first().waitFor();
    await page.keyboard.insertText("kolkata");
    await page.getByRole("option", { name: "Asia/Kolkata", selected: true }).waitFor();
    await page.keyboard.press("Enter");
    await submitFields(page, { "Workspace name": "Hill School" });
    await said(page, "Settings saved.");
    expect(await getWorkspace.call(workspace.owner, {})).toMatchObject({ time_zone: "Asia/Kolkata", locales: ["pt"] });

    await visit(page, `/admin/${workspace.slug}/settings/audit`);
    await activate(button(page, "Changed workspace settings: Hill School"));
    await page.getByRole("row", { name: "Name Test school Hill School" }).waitFor();
    await expectAccessible(page);
  });

  test("an owner proves a domain, and later deletes the workspace", async () => {
    const page = await open("/settings/general");
    await submitFields(page, { Domain: "codes.example.test" });
    await activate(button(page, "Check now"));
    await said(page, "No TXT record was found");
    dns.records.set("_tungsten.codes.example.test", [await page.getByText(/^tungsten-verify=/).innerText()]);
    await activate(button(page, "Check now"));
    await said(page, "codes.example.test is verified.");
    await expectAccessible(page);

    await activate(button(page, "Delete workspace"));
    await tabTo(page.getByRole("alertdialog").getByRole("textbox"));
    await page.keyboard.insertText(workspace.slug);
    await page.keyboard.press("Enter");
    await page.waitForURL("**/new-workspace");
    expect(await findWorkspace({ id: workspace.id })).toBeNull();
  });

  test("a viewer is offered no team settings, and is told so on asking", async () => {
    const page = await open("/settings/members", await workspace.member("viewer"));
    await page.getByRole("row", { name: /Test owner/ }).waitFor();
    expect(await page.getByRole("button", { name: /Invite|Actions for/ }).count()).toBe(0);
    await visit(page, `/admin/${workspace.slug}/settings/api-keys`);
    await said(page, "Make and revoke API keys");
  });

  test("the home page loads sample data and charts it", async () => {
    const page = await open("");
    await page.getByRole("link", { name: /Invite your team/ }).waitFor();
    await activate(button(page, "Load sample data"));
    await page.getByRole("figure", { name: "Records by day" }).waitFor({ timeout: 110_000 });
    await expectAccessible(page);
    expect(await button(page, "Load sample data").count()).toBe(0);
    await activate(button(page, "Hide first steps"));
    await page.getByRole("heading", { name: "First steps" }).waitFor({ state: "detached" });
  });
});
