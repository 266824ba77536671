import type { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { AppError, invalidField, isAppError } from "@/lib/core/errors";
import { idSchema } from "@/lib/core/schemas";
import { inWorkspace } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import type { OutboundReply } from "@/lib/platform/outbound";
import { sourcePermissions } from "../../manifest";
import { addressSchema, type Preview, previewSchema } from "../../schema";
import { acceptAddress, type Address, addressOf } from "../fetch/credentials";
import { isObject, valueAt } from "../fetch/paths";
import { formatOf, readJson, unusable, withReplyTable } from "../fetch/read-reply";
import { requestPage } from "../fetch/request-page";
import { loadSource } from "../stored-source";
import { guessTypes } from "./guess-types";
import { authoriseSource } from "./resolve-mapping";
import { envelopeOf, findLists, guessId, guessPagination, pathsIn } from "./survey-reply";

const TIMEOUT_SECONDS = 20;
const ROWS_LOOKED_AT = 500;
const SAMPLES = 3;
const SAMPLE_LENGTH = 80;

const input = addressSchema.extend({
  /** A source whose stored secret is to be used. */
  source_id: idSchema.optional(),
});

interface FirstPage extends Pick<Preview, "format" | "lists" | "items_path" | "count"> {
  body?: unknown;
  items: unknown[];
  decimalPoint: boolean;
}

async function readFirstPage(reply: OutboundReply, chosen: string | null | undefined): Promise<FirstPage> {
  if (formatOf(reply) === "table") {
    return withReplyTable(reply, [], async ({ rows, decimalPoint }) => {
      const items: unknown[] = [];
      for await (const batch of rows) if (items.push(...batch) >= ROWS_LOOKED_AT) break;
      return { format: "table", lists: [], items_path: "", count: items.length, items, decimalPoint };
    });
  }
  const body = reply.status === 204 ? [] : readJson(reply);
  const lists = findLists(body);
  const items_path = chosen ?? lists[0]?.path ?? "";
  const items = valueAt(body, items_path);
  if (!Array.isArray(items))
    throw items_path ? unusable("sources.errors.no_list_at", { path: items_path }) : unusable("sources.errors.no_list");
  return {
    format: "json",
    lists,
    items_path,
    count: items.length,
    body,
    items: items.slice(0, ROWS_LOOKED_AT),
    decimalPoint: true,
  };
}

/** A value in words, without braces or quotation marks. */
function sampleText(value: unknown, depth = 0): string {
  if (typeof value !== "object" || value === null)
    return String(value ?? "")
      .slice(0, SAMPLE_LENGTH)
      .toWellFormed();
  const parts = depth > 1 ? [] : Object.values(value).slice(0, SAMPLES);
  return parts
    .map((part) => sampleText(part, depth + 1))
    .filter(Boolean)
    .join(", ");
}

async function look(
  address: Address,
  { items_path, date_order, decimal_mark }: z.output<typeof input>,
): Promise<Preview> {
  const reply = await requestPage(address, new URL(address.url), TIMEOUT_SECONDS);
  if ("reason" in reply) throw new AppError("invalid", reply.reason);
  const { body, items, decimalPoint, ...page } = await readFirstPage(reply, items_path);
  const { leaves, objects } = pathsIn(items);
  const rows = items.map((item) => leaves.map((path) => valueAt(item, path)));
  const spelling = {
    date_order: date_order ?? undefined,
    decimal_mark: decimal_mark ?? (decimalPoint ? ("point" as const) : undefined),
  };
  const types = await guessTypes(leaves, [rows], { ...spelling, table: page.format === "table" });
  return {
    ...page,
    id_path: guessId(leaves, items) ?? null,
    pagination: guessPagination(reply, body),
    envelope: envelopeOf(body),
    columns: leaves.map((path, index) => ({
      path,
      type: types[index] ?? "text",
      samples: [...new Set(rows.map((row) => sampleText(row[index])))].filter(Boolean).slice(0, SAMPLES),
    })),
    objects: objects.flatMap((path) => {
      const keys = items
        .map((item) => valueAt(item, path))
        .flatMap((inner) => (isObject(inner) ? Object.keys(inner) : []));
      const id_path = keys.find((key) => /^(_|uu)?id$/i.test(key));
      return id_path ? { path, id_path } : [];
    }),
  };
}

function storedAddress(actor: Actor, id: string): Promise<Address> {
  return inWorkspace(actor, async (context) => {
    const source = await loadSource(context, id);
    await authoriseSource(context, source);
    return addressOf(source);
  });
}

export const previewSource = defineOperation({
  name: "sources.preview",
  summary: "Fetch the first page of an address and say what it holds, with a guess at its rows, id, paging and types.",
  permission: sourcePermissions.manage,
  route: { method: "POST", path: "/source-previews" },
  input,
  output: previewSchema,
  async prepare(actor, given) {
    const address = acceptAddress(
      given.url,
      given.auth,
      given.source_id ? await storedAddress(actor, given.source_id) : undefined,
    );
    return look(address, given).catch((error: unknown) => {
      throw isAppError(error) ? invalidField("url", error.reason) : error;
    });
  },
  async run({ audit }, { url, source_id }, preview) {
    audit({ target_id: source_id, label: new URL(url).host });
    return preview;
  },
});
