import { expect, test } from "vitest";
import { leaveWorkspace } from "@/lib/modules/team/server";
import { resolveGrid } from "@/lib/modules/views/schema";
import { deleteView, getListSetup, rememberArrangement, saveView, setGridDefaults } from "@/lib/modules/views/server";
import { createTestWorkspace } from "../../support/workspace";

const list = "records:students";

test("a person saves a view by name, replaces it and deletes it, and nobody else can", async () => {
  const { owner, member } = await createTestWorkspace();
  const viewer = await member("viewer");
  await saveView.call(viewer, { list, name: "Year 7", state: { filter: { year: 6 } } });
  const { id } = await saveView.call(viewer, {
    list,
    name: " Year 7 ",
    state: { filter: { year: 7 }, layout: "grid" },
  });
  expect((await getListSetup.call(viewer, { list })).views).toEqual([
    { id, name: "Year 7", state: { version: 1, filter: { year: ["7"] }, layout: "grid" } },
  ]);

  expect((await getListSetup.call(owner, { list })).views).toEqual([]);
  await expect(deleteView.call(owner, { id })).rejects.toMatchObject({ code: "not_found" });
  await deleteView.call(viewer, { id });
  expect((await getListSetup.call(viewer, { list })).views).toEqual([]);
});

test("saved searches go with a member who leaves", async () => {
  const { owner, member } = await createTestWorkspace();
  const editor = await member("editor");
  for (const actor of [owner, editor]) await saveView.call(actor, { list, name: "Ana", state: { search: "Ana" } });
  await leaveWorkspace.call(editor, {});
  expect((await getListSetup.call(editor, { list })).views).toEqual([]);
  expect((await getListSetup.call(owner, { list })).views).toHaveLength(1);
});

test("a layout is remembered for one person and one list", async () => {
  const { owner, member } = await createTestWorkspace();
  await rememberArrangement.call(owner, { list, layout: "grid", columns: { email: false } });
  const layoutOf = async (actor, name) => (await getListSetup.call(actor, { list: name })).preference.layout;
  expect(await layoutOf(owner, list)).toBe("grid");
  expect(await layoutOf(owner, "members")).toBeUndefined();
  expect(await layoutOf(await member("editor"), list)).toBeUndefined();
});

test("grid settings resolve view, then workspace, then app", async () => {
  const { owner } = await createTestWorkspace();
  await setGridDefaults.call(owner, { columns: { md: 2, lg: 6 }, gap: 0, per_page: 48 });
  const { grid } = await getListSetup.call(owner, { list });
  expect(resolveGrid({ columns: { lg: 5 } }, grid)).toEqual({
    columns: { base: 1, sm: 2, md: 2, lg: 5 },
    gap: 0,
    per_page: 48,
    page_sizes: [12, 24, 48, 96],
  });
  expect(resolveGrid({ page_sizes: [10, 5] }, grid).per_page).toBe(5);
  await expect(setGridDefaults.call(owner, { per_page: 13 })).rejects.toThrow("12, 24, 48, 96");
});
