import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import iconv from "iconv-lite";
import { AppError } from "@/lib/core/errors";
import { type MessageKey, type MessageValues, msg } from "@/lib/core/messages";
import { keyFromLabel } from "@/lib/modules/collections/schema";
import { type SourceTable, textOf, withTable } from "@/lib/modules/imports/server";
import type { OutboundReply } from "@/lib/platform/outbound";
import { scratchFolder } from "@/lib/platform/storage/scratch";
import { decodeText, parseJson } from "./read-json";

/** A row with more cells than the header: its id is known, but its values may have slipped a column. */
export const MISALIGNED = Symbol("misaligned");

export interface Table {
  header: string[];
  /** Whether 1.234 is a decimal, as it is where commas separate the cells. */
  decimalPoint: boolean;
  /** Each row as an object by heading. */
  rows: AsyncIterable<Record<string, unknown>[]>;
}

export function unusable(key: MessageKey, values?: MessageValues): AppError {
  return new AppError("invalid", msg(key, values));
}

function charsetOf({ headers }: OutboundReply): string | undefined {
  const name = /charset="?([\w-]+)/i.exec(headers.get("content-type") ?? "")?.[1]?.toLowerCase();
  return name && iconv.encodingExists(name) ? name.replace(/^utf8$/, "utf-8") : undefined;
}

/** By the contents, since servers label files carelessly. A web page or an empty reply is refused. */
export function formatOf(reply: OutboundReply): "json" | "table" {
  const host = reply.url.hostname;
  if (reply.status === 204) return "json";
  const start = reply.body
    .toString("latin1", 0, 4096)
    .replace(/^(\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)|\0/g, "")
    .trim();
  if (!start) throw unusable("sources.errors.blank_reply", { host });
  if (start.startsWith("<")) throw unusable("sources.errors.web_page", { host });
  const declared = /json/i.test(reply.headers.get("content-type") ?? "") && !start.includes(",");
  return declared || /^(\{|\[\s*([{["\]\d-]|null|$))/.test(start) ? "json" : "table";
}

export function readJson(reply: OutboundReply): unknown {
  const host = reply.url.hostname;
  const text = decodeText(reply.body, charsetOf(reply));
  if (text === null) throw unusable("sources.errors.not_utf8", { host });
  try {
    return parseJson(text);
  } catch {
    // The parser's own message quotes the reply, which may be private.
    throw unusable("sources.errors.bad_json", { host });
  }
}

async function* objectsOf({ header, read, detected }: SourceTable, wanted: string[]): Table["rows"] {
  const placeOf = (name: string): number =>
    header.includes(name)
      ? header.indexOf(name)
      : header.findIndex((each) => each && keyFromLabel(each) === keyFromLabel(name));
  const columns = [...new Set([...header.filter(Boolean), ...wanted])]
    .map((name) => ({ name, index: placeOf(name) }))
    .filter(({ index }) => index >= 0);
  for await (const rows of read()) {
    yield rows.map(({ cells }) => {
      const entries = columns.map(({ name, index }): [string | symbol, unknown] => {
        const cell = cells[index];
        return [name, typeof cell === "object" && cell.kind === "number" && !cell.coded ? cell.value : textOf(cell)];
      });
      if (detected.format === "csv" && cells.findLastIndex(Boolean) >= header.length) entries.push([MISALIGNED, true]);
      return Object.fromEntries(entries);
    });
  }
}

/** Reads CSV or a workbook as an import does. The `wanted` headings are found whatever their case and punctuation. */
export async function withReplyTable<T>(
  reply: OutboundReply,
  wanted: string[],
  use: (table: Table) => Promise<T>,
): Promise<T> {
  const folder = await scratchFolder("source");
  try {
    const path = join(folder, "table");
    await writeFile(path, reply.body);
    const keys = new Set(wanted.map(keyFromLabel));
    const charset = charsetOf(reply);
    const options = {
      // UTF-8 and Latin-1 are what servers say without looking.
      encoding: charset === "utf-8" || charset === "iso-8859-1" ? undefined : charset,
      isExpected: (title: string) => keys.has(keyFromLabel(title)),
    };
    return await withTable(path, options, (table) =>
      use({ header: table.header, decimalPoint: table.detected.delimiter === "comma", rows: objectsOf(table, wanted) }),
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
