import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { operations } from "@/lib/modules/registry";
import { actionWordings, describeAction } from "@/lib/modules/team/schema";

function actionsNamedIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter(
    (path) => path.endsWith(".ts") && !path.includes("generated"),
  );
  const source = files.map((path) => readFileSync(join(folder, path), "utf8")).join();
  return [...source.matchAll(/\baction: "(\w+\.\w+)"/g)].map(([, action]) => action);
}

test("every action that can reach the audit log has words in the catalogue", () => {
  const audited = operations.filter(({ audited, route }) => audited ?? route.method !== "GET");
  const actions = new Set([...audited.map(({ name }) => name), ...actionsNamedIn("lib")]);
  expect(actions).toContain("members.join");
  expect([...actions].filter((action) => !actionWordings("en").has(action))).toEqual([]);
});

test("an action whose operation is gone is still readable", () => {
  expect(describeAction("old_things.tidy_up", "en")).toBe("Old things: tidy up");
});
