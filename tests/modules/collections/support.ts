import { expect } from "vitest";
import { inWorkspace } from "@/lib/platform/context";
import { writeRecords } from "@/lib/modules/collections/server";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

export const PEOPLE = "/collections/people";
export const RECORDS = `${PEOPLE}/records`;

/** The `data` of a reply that must have succeeded. */
export async function ok(reply) {
  const { status, body } = await reply;
  expect(status, JSON.stringify(body)).toBeLessThan(300);
  return body.data;
}

/** A workspace with a "people" collection of these fields and records, and the owner's REST client. */
export async function peopleWith(fields, rows = [], settings = {}) {
  const workspace = await createTestWorkspace(settings);
  const as = async (role) => restClient(await workspace.apiKey(role));
  const api = await as("owner");
  const collection = await ok(api("POST", "/collections", { key: "people", name: "People", fields }));
  const write = (given, options?) =>
    inWorkspace(workspace.owner, (context) => writeRecords(context, "people", given, options));
  const results = await write(rows.map((values) => ({ values })));
  expect(results.filter(({ status }) => status !== "created")).toEqual([]);
  /** One field of each record that a query lists. */
  const column = async (key, query = "", client = api) =>
    (await ok(client("GET", `${RECORDS}?${query}`))).map(({ values }) => values[key]);
  return { ...workspace, api, as, collection, write, column, ids: results.map(({ id }) => id) };
}
