import { beforeEach, expect, test } from "vitest";
import { claimInstance, findFirstRun, firstRunUrl } from "@/lib/platform/auth/first-run";
import { createWorkspace, demoWorkspace } from "@/lib/platform/auth/operator";
import { accountSettings } from "@/lib/platform/auth/settings";
import { createOwnWorkspace, signUp } from "@/lib/platform/auth/sign-up";
import { pool } from "@/lib/platform/db/client";
import { defaultWorkspace, workspacesOf } from "@/lib/platform/directory/workspaces";
import { env } from "@/lib/platform/env";
import { PASSWORD, sessionOf, tokenOf } from "../../support/accounts";
import { restClient } from "../../support/rest";

const form = { name: "Ana", email: "Ana@Example.com", password: PASSWORD, workspace_name: "Hill School", slug: "hill" };
const claim = async (changes = {}) => claimInstance(tokenOf(await firstRunUrl()), { ...form, ...changes });

beforeEach(async () => {
  await pool().query("DELETE FROM workspaces; DELETE FROM users; TRUNCATE instance_settings, deleted_workspaces");
  accountSettings().SIGN_UP = "invitation";
  env().DEFAULT_WORKSPACE = undefined;
});

test("the same link is offered at each start, until it has made the owner", async () => {
  const url = await firstRunUrl();
  expect(await firstRunUrl()).toBe(url);
  const { userId } = await claim({ time_zone: "Asia/Kolkata" });
  expect(await workspacesOf(userId)).toMatchObject([{ slug: "hill", role: "owner", time_zone: "Asia/Kolkata" }]);
  expect((await sessionOf(userId)).user).toMatchObject({ email: "ana@example.com", verified: true });
  expect(await firstRunUrl()).toBeNull();
  await expect(claimInstance(tokenOf(url), { ...form, slug: "again" })).rejects.toMatchObject({ code: "forbidden" });
});

test("a stranger without the link cannot take the instance, even with sign-up open", async () => {
  accountSettings().SIGN_UP = "open";
  await firstRunUrl();
  await expect(claimInstance("guess", form)).rejects.toMatchObject({ code: "forbidden" });
  await expect(signUp(form)).rejects.toMatchObject({ code: "forbidden" });
});

test("of two people using the link at once, one becomes the owner", async () => {
  const token = tokenOf(await firstRunUrl());
  const results = await Promise.allSettled(
    ["a", "b"].map((slug) => claimInstance(token, { ...form, slug, email: `${slug}@example.com` })),
  );
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("a mistake in the form does not spend the link", async () => {
  const token = tokenOf(await firstRunUrl());
  await expect(claimInstance(token, { ...form, slug: "no spaces" })).rejects.toThrow(/lower-case letters/);
  await expect(claimInstance(token, { ...form, password: "aaaaaaaaaaaa" })).rejects.toThrow(/too easy/);
  expect(await findFirstRun(token)).not.toBeNull();
});

test("the first owner is handed the workspace that the demo made", async () => {
  const demo = await demoWorkspace();
  expect(await demoWorkspace()).toEqual(demo);
  const { userId } = await claim({ workspace_name: undefined, slug: undefined });
  expect(await workspacesOf(userId)).toMatchObject([{ id: demo.id, role: "owner" }]);
});

test("the first workspace is the default, and no other replaces it once it is deleted", async () => {
  const first = await createWorkspace({ slug: "first", owner: "a@example.com" });
  await createWorkspace({ slug: "second", owner: "a@example.com" });
  expect((await defaultWorkspace()).slug).toBe("first");
  expect((await restClient(first.api_key)("DELETE", "/workspace", { confirm: "first" })).status).toBe(200);
  await createWorkspace({ slug: "first", owner: "a@example.com" });
  expect(await defaultWorkspace()).toBeNull();
  env().DEFAULT_WORKSPACE = "second";
  expect((await defaultWorkspace()).slug).toBe("second");
});

test("a stranger cannot take a deleted workspace's slug, or the one that DEFAULT_WORKSPACE names", async () => {
  await claim();
  const { api_key } = await createWorkspace({ slug: "game", owner: "a@example.com" });
  await restClient(api_key)("DELETE", "/workspace", { confirm: "game" });
  accountSettings().SIGN_UP = "open";
  env().DEFAULT_WORKSPACE = "later";
  for (const slug of ["game", "later", "hill"]) await expect(signUp({ ...form, slug })).rejects.toThrow(/is taken/);
});

test("sign-up is closed until the operator opens it, and then gives one workspace", async () => {
  await claim();
  const newcomer = { ...form, email: "bo@example.com", slug: "club" };
  await expect(signUp(newcomer)).rejects.toThrow(/invitation only/);
  accountSettings().SIGN_UP = "open";
  const session = await sessionOf((await signUp(newcomer)).userId);
  expect(session.user.verified).toBe(false);
  await expect(createOwnWorkspace(session, { ...form, slug: "more" })).rejects.toThrow(/not been verified/);
});

test("a verified owner can create another workspace", async () => {
  const { userId } = await claim();
  await createOwnWorkspace(await sessionOf(userId), { workspace_name: "Chess club", slug: "chess" });
  expect((await workspacesOf(userId)).map(({ slug }) => slug)).toEqual(["hill", "chess"]);
});
