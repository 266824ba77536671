import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { ACCESS } from "@/lib/core/permissions";
import { createHomeModule } from "@/lib/modules/home/server";
import { teamManifest } from "@/lib/modules/team/manifest";
import { Prisma } from "@/lib/platform/db";
import { unscoped } from "@/lib/platform/db/client";
import { invite } from "../../support/accounts";
import { createTestWorkspace } from "../../support/workspace";

describe("the home page", () => {
  const work = (title, day) => ({ title, path: `/${title}`, at: new Date(`2026-01-0${day}`) });
  const rows = Prisma.sql`SELECT created_at AS at FROM members`;
  const counted = { label: "team.members.title", icon: "users", path: "/settings/members", rows };
  const { getHome } = createHomeModule([
    { home: { statistics: [{ ...counted, permission: ACCESS }] } },
    { home: { recent: [{ icon: "file", permission: ACCESS, list: async () => [work("c", 3), work("a", 1)] }] } },
    {
      home: {
        statistics: [{ ...counted, permission: teamManifest.permissions.readAudit }],
        recent: [{ icon: "file", permission: teamManifest.permissions.readAudit, list: async () => [work("b", 2)] }],
      },
    },
  ]);

  test("counts this workspace's rows by its own days", async () => {
    const zone = "Pacific/Kiritimati";
    const { owner, member } = await createTestWorkspace({ time_zone: zone });
    await createTestWorkspace();
    const midnight = Temporal.Now.zonedDateTimeISO(zone).startOfDay();
    for (const time of [midnight.epochMilliseconds, midnight.epochMilliseconds - 1, 0]) {
      const { id } = await member("viewer");
      await unscoped().member.updateMany({ where: { user_id: id }, data: { created_at: new Date(time) } });
    }
    const [{ total, days }] = (await getHome.call(owner, {})).statistics;
    expect([total, days.length]).toEqual([4, 30]);
    expect(days.filter(({ count }) => count)).toEqual([
      { date: midnight.toPlainDate().subtract({ days: 1 }).toString(), count: 1 },
      { date: midnight.toPlainDate().toString(), count: 2 },
    ]);
  });

  test("shows each person only what their role may see, newest work first", async () => {
    const { owner, member } = await createTestWorkspace();
    const summary = async (actor) => {
      const { steps, statistics, recent } = await getHome.call(actor, {});
      return [steps.length, statistics.length, recent.map(({ title }) => title).join("")];
    };
    expect(await summary(owner)).toEqual([1, 2, "cba"]);
    expect(await summary(await member("viewer"))).toEqual([0, 1, "ca"]);
  });

  test("ticks a step when it has been done", async () => {
    const { owner } = await createTestWorkspace();
    expect((await getHome.call(owner, {})).steps).toMatchObject([{ label: "Invite your team", done: false }]);
    await invite(owner, "new@example.com");
    expect((await getHome.call(owner, {})).steps).toMatchObject([{ done: true }]);
  });
});

describe("sample data", () => {
  test("loads once, in order, however many ask at the same time", async () => {
    const loaded = [];
    const home = createHomeModule(["a", "b"].map((name) => ({ name, loadSample: async () => void loaded.push(name) })));
    const { owner } = await createTestWorkspace();
    await Promise.all([home.loadSamplesNow(owner), home.loadSamplesNow(owner), home.loadSamples.call(owner, {})]);
    expect(await home.loadSamplesNow(owner)).toBe("already_loaded");
    expect(loaded).toEqual(["a", "b"]);
  });

  test("adds the samples of a module that an upgrade brought, wherever it comes in the order", async () => {
    const loaded = [];
    const homeOf = (names) =>
      createHomeModule(names.map((name) => ({ name, loadSample: async () => loaded.push(name) })));
    const { owner } = await createTestWorkspace();
    await homeOf(["a", "c"]).loadSamplesNow(owner);
    expect(await homeOf(["a", "b", "c"]).loadSamplesNow(owner)).toBe("loaded");
    expect(loaded).toEqual(["a", "c", "b"]);
  });

  test("says why it failed, and goes on from there when asked again", async () => {
    const loaded = [];
    const failures = [new AppError("conflict", msg("core.errors.duplicate"))];
    const home = createHomeModule([
      { name: "a", loadSample: async () => void loaded.push("a") },
      { name: "b", loadSample: async () => (failures.length ? Promise.reject(failures.pop()) : void loaded.push("b")) },
    ]);
    const { owner } = await createTestWorkspace();
    await expect(home.loadSamplesNow(owner)).rejects.toThrow(/same value already exists/);
    expect(await home.getSamples.call(owner, {})).toMatchObject({
      status: "failed",
      completed_count: 1,
      total_count: 2,
    });
    expect(await home.loadSamplesNow(owner)).toBe("loaded");
    expect(loaded).toEqual(["a", "b"]);
  });
});
