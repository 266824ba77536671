import { expect, test } from "vitest";
import { msg } from "@/lib/core/messages";
import { noticeSchema } from "@/lib/core/notice";
import {
  clearNotifications,
  countNotifications,
  deliverNotifications,
  listNotifications,
  notify,
  readNotifications,
} from "@/lib/modules/notifications/server";
import { inWorkspace } from "@/lib/platform/context";
import { unscoped } from "@/lib/platform/db/client";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

const send = (actor, notice) => inWorkspace(actor, (context) => notify(context, notice));
const titles = async (actor) => (await listNotifications.call(actor, {})).data.map(({ title }) => title);
const age = (actor, minutes) =>
  unscoped().notification.updateMany({
    where: { user_id: actor.id },
    data: { created_at: new Date(Date.now() - minutes * 60_000) },
  });

test("a job's notice reaches only the person who caused it, worded and linked for them", async () => {
  const { owner, member, slug } = await createTestWorkspace();
  const editor = await member("editor");
  await send(editor, {
    title: msg("admin.work.count", { done: 1200, total: 1300 }),
    body: "<b>{as typed}</b>",
    tone: "success",
    actions: [{ label: msg("ui.close"), path: "/imports/1" }],
  });
  expect((await listNotifications.call(editor, {})).data).toMatchObject([
    {
      title: "1,200 of 1,300",
      body: "<b>{as typed}</b>",
      tone: "success",
      actions: [{ label: "Close", href: `/admin/${slug}/imports/1` }],
      read_at: null,
    },
  ]);
  expect(await titles(owner)).toEqual([]);
  expect(await readNotifications.call(owner, {})).toEqual({ count: 0 });
});

test("a job that runs twice notifies once, and one that rolls back not at all", async () => {
  const { owner } = await createTestWorkspace();
  await Promise.all([1, 2].map(() => send(owner, { title: "Done", key: "import:1" })));
  const failing = inWorkspace(owner, async (context) => {
    await notify(context, { title: "Never" });
    throw new Error("rolled back");
  });
  await expect(failing).rejects.toThrow("rolled back");
  expect(await titles(owner)).toEqual(["Done"]);
});

test("a notice can go to everyone who holds a permission, by built-in or custom role", async () => {
  const { owner, member } = await createTestWorkspace();
  const to = { key: "things.mend", label: "ui.close", from: "admin" };
  const people = [owner, await member("editor"), await member([to.key]), await member([])];
  await send(systemActor(owner.workspace), { title: "Broken", to });
  expect(await Promise.all(people.map(titles))).toEqual([["Broken"], [], ["Broken"], []]);
});

test("work caused by the system or by someone since removed ends quietly", async () => {
  const { id, owner, member, apiKey } = await createTestWorkspace();
  const gone = await member("editor");
  await send(gone, { title: "Before" });
  await unscoped().member.deleteMany({ where: { user_id: gone.id } });
  await send(gone, { title: "After" });
  await send(systemActor(owner.workspace), { title: "Upkeep" });
  expect(await unscoped().notification.count({ where: { workspace_id: id } })).toBe(0);
  expect(await restClient(await apiKey())("GET", "/notifications")).toMatchObject({ status: 200, body: { data: [] } });
});

test("of several tabs, one gets each notice, oldest first", async () => {
  const { owner } = await createTestWorkspace();
  for (const title of ["One", "Two", "Three"]) await send(owner, { title });
  const tabs = await Promise.all([1, 2, 3].map(() => deliverNotifications.call(owner, {})));
  expect(tabs.flat().map(({ title }) => title)).toEqual(["One", "Two", "Three"]);
  expect(await countNotifications.call(owner, {})).toEqual({ unread: 3, undelivered: 0 });
});

test("someone back after hours gets the modals, and finds the toasts in the inbox", async () => {
  const { owner } = await createTestWorkspace();
  await send(owner, { title: "Toast", modal: false });
  await send(owner, { title: "Modal", modal: true });
  await age(owner, 180);
  expect(await deliverNotifications.call(owner, {})).toMatchObject([{ title: "Modal" }]);
  expect(await titles(owner)).toEqual(["Modal", "Toast"]);
});

test("clearing the inbox keeps what is unread, and notices go by themselves after ninety days", async () => {
  const { owner } = await createTestWorkspace();
  for (const title of ["Read", "Unread"]) await send(owner, { title });
  await readNotifications.call(owner, { ids: [(await listNotifications.call(owner, {})).data[1].id] });
  await clearNotifications.call(owner, {});
  expect(await titles(owner)).toEqual(["Unread"]);
  await age(owner, 91 * 24 * 60);
  await send(owner, { title: "New" });
  expect(await titles(owner)).toEqual(["New"]);
});

test("a notice links only within this site", () => {
  const accepts = (href) => noticeSchema.safeParse({ title: "A", actions: [{ label: "B", href }] }).success;
  expect(["/admin/a?b=1", "/"].map(accepts)).toEqual([true, true]);
  const elsewhere = ["https://example.com", "//example.com", "/\\example.com", "/\t/example.com", "javascript:1"];
  expect(elsewhere.filter(accepts)).toEqual([]);
});
