import { expect, test } from "vitest";
import { createCollection, createRecord } from "@/lib/modules/collections/server";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

async function school(names) {
  const workspace = await createTestWorkspace();
  const fields = [{ key: "name" }, { key: "phone", privacy: { roles: ["owner"] } }];
  await createCollection.call(workspace.owner, { key: "people", name: "People", fields });
  for (const name of names)
    await createRecord.call(workspace.owner, { key: "people", values: { name, phone: "5550100" } });
  const search = async (q, role = "owner", more = "") =>
    restClient(await workspace.apiKey(role))("GET", `/search?q=${encodeURIComponent(q)}${more}`);
  return { ...workspace, search };
}

const titles = ({ body }) => body.data.flatMap(({ results }) => results.map(({ title }) => title));

test("one search finds records and members, by kind, in this workspace only", async () => {
  await school(["Tess Elsewhere"]);
  const { search } = await school(["Tess Okafor", "Bo Lind"]);
  const reply = await search("tes");
  expect(titles(reply)).toEqual(["Tess Okafor", "Test owner"]);
  expect(reply.body.data[0]).toMatchObject({
    label: "Records",
    results: [{ subtitle: "People", path: expect.stringMatching(/^\/collections\/people\/\w+$/) }],
  });
});

test("a role finds only the kinds that it may read, and nothing by a value that it may not see", async () => {
  const { search } = await school(["Tess Okafor"]);
  expect(titles(await search("tes", ["records.read"]))).toEqual(["Tess Okafor"]);
  expect(titles(await search("tes", []))).toEqual([]);
  expect(titles(await search("5550100", "viewer"))).toEqual([]);
});

test("each kind is capped, and wildcards are plain text", async () => {
  const { search } = await school(["Ana 1", "Ana 2", "Ana 3", "100% Bo"]);
  expect(titles(await search("ana", "owner", "&limit=2"))).toHaveLength(2);
  expect(titles(await search("%"))).toEqual(["100% Bo"]);
  expect(await search(" ")).toMatchObject({ status: 422, body: { fields: { q: ["This is required."] } } });
});
