import { readdirSync } from "node:fs";
import { dirname, sep } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { PRIVACY_MODES } from "@/lib/modules/collections/schema";
import {
  createCollection,
  createRecord,
  deleteRecord,
  revealValues,
  updateCollection,
  updatePrivacySettings,
  updateRecord,
  writeCustomValues,
} from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import { unscoped } from "@/lib/platform/db/client";
import { useApp } from "../support/app";
import { expectAccessible, useBrowser, visit } from "../support/browser";
import { activate } from "../support/keyboard";
import { lacks } from "../support/needs";
import { createTestWorkspace } from "../support/workspace";

const MARKER = "zq7marker";
const MODES = PRIVACY_MODES.filter((mode) => mode !== "disabled");
const secret = (mode) => `is-${MARKER}-${mode}`;

/** Every screen that the admin has, read from its folder, so that a new one is visited too. */
function everyScreen() {
  return readdirSync("app/admin/[workspace]", { recursive: true })
    .filter((file) => file.endsWith("page.tsx") && !file.startsWith("[..."))
    .map((file) => ["", ...dirname(file).split(sep)].filter((part) => !/^\(|^\[\[|^\.$/.test(part)).join("/"));
}

describe.skipIf(lacks("chromium"))("private fields in the browser", () => {
  const app = useApp({ worker: false });
  const browser = useBrowser(app);
  let school, admin, list, record, trashed, member;

  beforeAll(async () => {
    school = await createTestWorkspace();
    const { owner } = school;
    [admin, list] = [`/admin/${school.slug}`, `/admin/${school.slug}/collections/staff`];
    const privately = (mode) => ({ key: mode, privacy: { mode, roles: ["owner"] } });
    await createCollection.call(owner, {
      key: "staff",
      name: "Staff",
      fields: [{ key: "name" }, ...MODES.map(privately)],
    });
    const secrets = (when) => Object.fromEntries(MODES.map((mode) => [mode, secret(mode) + when]));
    record = await createRecord.call(owner, { key: "staff", values: { name: "Ada", ...secrets("-before") } });
    await updateRecord.call(owner, { key: "staff", id: record.id, values: secrets("") });
    trashed = await createRecord.call(owner, { key: "staff", values: { name: "Gone", ...secrets("") } });
    await deleteRecord.call(owner, { key: "staff", id: trashed.id });
    await updateCollection.call(owner, { key: "_members", fields: [privately("blur")] });
    member = await unscoped().member.findFirst({ where: { user_id: owner.id } });
    await inWorkspace(owner, (context) => writeCustomValues(context, "members", member.id, { blur: secret("custom") }));
  });

  const reveals = () =>
    unscoped().auditEvent.findMany({
      where: { workspace_id: school.id, action: "private_values.reveal" },
      orderBy: { id: "asc" },
    });
  const visible = async (page) => {
    const text = await page.getByRole("main").innerText();
    return MODES.filter((mode) => new RegExp(`${secret(mode)}(?![\\w-])`).test(text));
  };

  /** The screens whose HTML or RSC payload holds the marker, and those that were really shown. */
  async function crawl(actor, screens) {
    const { request } = (await browser.open(actor)).context();
    const [leaks, shown] = [[], []];
    for (const screen of screens) {
      const ids = screen.startsWith("/collections") ? [record.id, trashed.id] : [member.id];
      for (const path of new Set(ids.map((id) => admin + screen.replace("[key]", "staff").replace(/\[\w+\]/g, id)))) {
        for (const headers of [{}, { rsc: "1" }]) {
          const response = await request.get(path, { headers });
          const body = await response.text();
          if (body.includes(MARKER)) leaks.push(`${screen} ${response.headers()["content-type"].split(";")[0]}`);
          if (body.includes(record.id) && body.includes("Ada")) shown.push(screen);
        }
      }
    }
    return { leaks, shown };
  }

  test("the marker is in the HTML and the RSC payload of someone who may see it", async () => {
    const { leaks } = await crawl(school.owner, ["/collections/[key]/[id]"]);
    expect(new Set(leaks)).toEqual(
      new Set(["/collections/[key]/[id] text/html", "/collections/[key]/[id] text/x-component"]),
    );
  });

  // The admin is no more allowed than the viewer, and reaches the forms, the trash and the audit log too.
  test.each(["viewer", "admin"])("no screen's HTML or RSC payload gives the marker to the %s", async (role) => {
    const { leaks, shown } = await crawl(await school.member(role), everyScreen());
    expect(leaks).toEqual([]);
    expect(shown).toContain("/collections/[key]/[id]");
  });

  test("nothing that a viewer's browser goes on to fetch holds the marker, and nothing offers to reveal it", async () => {
    const page = await browser.open(await school.member("viewer"));
    const bodies = [];
    await page.route(/\/api\//, async (route) => {
      const response = await route.fetch().catch(() => null);
      bodies.push((await response?.text().catch(() => "")) ?? "");
      await route.fulfill({ response }).catch(() => undefined);
    });
    for (const [path, text] of [
      [`${list}?layout=grid`, "1–1 of 1"],
      [`${list}/${record.id}`, "Changed by"],
      [`${list}?layout=table`, "1–1 of 1"],
    ]) {
      await visit(page, path);
      await page.getByText(text).waitFor();
      expect(await page.getByRole("button", { name: /^Reveal/ }).count()).toBe(0);
      bodies.push(await page.content());
    }
    expect(await page.locator("tbody").getByRole("img", { name: "Private" }).count()).toBe(5);
    await page.getByRole("cell", { name: /^i\*+k$/ }).waitFor();
    await expectAccessible(page);
    await page.getByRole("button", { name: "Filter", exact: true }).click();
    await page.getByRole("option", { name: "Ada" }).waitFor();
    expect(bodies.filter((body) => body.startsWith("{") && body.includes("Ada")).length).toBeGreaterThan(3);
    expect(bodies.filter((body) => body.includes(MARKER))).toEqual([]);
  });

  test("each mode shows the owner what it promises, and each reveal is logged", async () => {
    const plain = ["blur", "blur_auth", "mask"];
    const page = await browser.open(school.owner);
    await page.clock.install();
    await visit(page, list);
    await expect.poll(() => visible(page)).toEqual(plain);

    await activate(page.getByRole("button", { name: "Reveal blur_click" }));
    await page.getByText(secret("blur_click")).waitFor();
    await page.clock.fastForward(5000);
    await expect.poll(() => visible(page), { timeout: 3000 }).toEqual(plain);
    await page.getByRole("button", { name: "Reveal blur_hover" }).hover();
    await page.getByText(secret("blur_hover")).waitFor();
    await page.mouse.move(0, 0);
    await expect.poll(() => visible(page)).toEqual(plain);

    const toggle = page.getByRole("button", { name: "Reveal private values" });
    await activate(toggle);
    await expect.poll(() => visible(page)).toEqual(MODES.filter((mode) => mode !== "hybrid"));
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await expect.poll(() => visible(page)).toEqual(plain);

    const log = await reveals();
    expect(log.map(({ after }) => `${after.trigger} ${after.field}`).sort()).toEqual([
      "click blur_click",
      "hover blur_hover",
      "toggle blur_click",
      "toggle blur_hover",
    ]);
    expect(log[0]).toMatchObject({
      actor_id: school.owner.id,
      record_id: record.id,
      address: "127.0.0.1",
      after: { page: list },
    });

    await updatePrivacySettings.call(school.owner, { reveal_toggle: false });
    await Promise.all([page.waitForResponse(/api\/privacy/).then((reply) => reply.finished()), visit(page, list)]);
    await page.getByRole("button", { name: "Reveal blur_click" }).hover();
    expect(await toggle.count()).toBe(0);
  });

  test("saving a form keeps what was hidden, and changes only what was revealed or replaced", async () => {
    const { id } = await createRecord.call(school.owner, {
      key: "staff",
      values: { name: "Bo", blur: "one", blur_click: "two", mask: "three and more" },
    });
    const page = await browser.open(await school.member("editor"), `${list}/${id}/edit`);
    await expectAccessible(page);
    await page.getByRole("button", { name: "Replace mask" }).click();
    await activate(page.getByRole("button", { name: "Replace blur", exact: true }));
    await page.getByRole("textbox", { name: "blur", exact: true }).fill("new");
    await page.keyboard.press("Enter");
    await page.getByText("Changes saved").waitFor();

    const owners = await browser.open(school.owner, `${list}/${id}/edit`);
    await owners.getByRole("button", { name: "Reveal and edit blur_click" }).click();
    await owners.getByRole("textbox", { name: "blur_click" }).press("End");
    await owners.keyboard.type("!");
    await owners.keyboard.press("Enter");
    await owners.getByText("Changes saved").waitFor();
    const stored = await revealValues.call(school.owner, {
      key: "staff",
      record_ids: [id],
      fields: ["blur", "blur_click", "mask"],
    });
    expect(stored.map(({ value }) => value)).toEqual(["new", "two!", "three and more"]);
  });
});
