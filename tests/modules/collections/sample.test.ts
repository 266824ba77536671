import { expect, test } from "vitest";
import { collectionsModule } from "@/lib/modules/collections/server";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";
import { ok, RECORDS } from "./support";

test("the sample has people with portraits, departments and a private phone, and loads once", async () => {
  const { owner, apiKey } = await createTestWorkspace();
  await collectionsModule.loadSample(owner);
  await collectionsModule.loadSample(owner);
  const api = restClient(await apiKey("viewer"));
  const people = await ok(api("GET", RECORDS));
  expect(people).toHaveLength(24);
  expect(people[0]).toMatchObject({
    title: "Amara Okonjo",
    labels: { department: "Office" },
    concealed: { phone: { revealable: false } },
  });
  expect(await ok(api("GET", `/files/${people[0].values.photo}`))).toMatchObject({ width: 600, height: 800 });
});

test("the sample is in the workspace's main language", async () => {
  const { owner, apiKey } = await createTestWorkspace({ locales: ["ar", "en"] });
  await collectionsModule.loadSample(owner);
  const api = restClient(await apiKey("viewer"));
  const { name, fields } = await ok(api("GET", "/collections/people"));
  expect([name, ...fields.map(({ label }) => label)].join()).not.toMatch(/[a-z]/i);
  const [first] = await ok(api("GET", RECORDS));
  expect(first).toMatchObject({ values: { title: "مديرة المدرسة" }, labels: { department: "الإدارة" } });
});
