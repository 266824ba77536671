import { type Message, msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { MAX_REMOTE_ID_LENGTH, MAX_ROW_CHARACTERS } from "../../schema";
import { remoteId, valueAt } from "../fetch/paths";
import { MISALIGNED } from "../fetch/read-reply";
import type { Definition } from "../stored-source";
import type { Issue } from "./run";

export const BATCH_ROWS = 2000;
/** Keeps a batch of wordy rows as small in memory as an ordinary one. */
const BATCH_CHARACTERS = 2_000_000;

interface Picked {
  position: number;
  remote_id: string | null;
  values: string | null;
  problem?: Message;
}

export interface StagedRow {
  position: number;
  remote_id: string;
  /** As they came, by field id. */
  values: Record<string, unknown>;
}

function asText(values: object): string | null {
  try {
    const text = JSON.stringify(values);
    return text.length > MAX_ROW_CHARACTERS ? null : text;
  } catch {
    // Nested too deeply to be written out.
    return null;
  }
}

/** A row's id and mapped values. It adds to `present` the fields whose path the row has. */
export function pickRow(
  { id_path, mapping }: Definition,
  item: unknown,
  position: number,
  present: Set<string>,
): Picked {
  const remote_id = remoteId(valueAt(item, id_path));
  const refuse = (problem: Message): Picked => ({ position, remote_id, values: null, problem });
  if (!remote_id) return refuse(msg("sources.row.no_id", { path: id_path, max: MAX_REMOTE_ID_LENGTH }));
  if (MISALIGNED in Object(item)) return refuse(msg("sources.row.misaligned"));
  const picked: StagedRow["values"] = {};
  for (const { field_id, path } of mapping) {
    picked[field_id] = valueAt(item, path);
    if (picked[field_id] !== undefined) present.add(field_id);
  }
  const values = asText(picked);
  return values === null ? refuse(msg("sources.row.too_large")) : { position, remote_id, values };
}

/** Keeps rows until the last page has come. Of two with one id, the later one's values stand. */
export async function stageRows(
  { db }: Context,
  syncId: string,
  rows: Picked[],
): Promise<{ fresh: number; issues: Issue[] }> {
  const byId = new Map<string, Omit<Picked, "problem">>();
  for (const { remote_id, position, values } of rows) {
    const earlier = byId.get(remote_id ?? "");
    if (remote_id)
      byId.set(remote_id, {
        remote_id,
        position: earlier?.position ?? position,
        values: values ?? earlier?.values ?? null,
      });
  }
  const staged = await db.$queryRaw<{ remote_id: string; position: number }[]>`
    INSERT INTO sync_rows (sync_id, remote_id, position, "values")
    SELECT ${syncId}, remote_id, position, "values"
    FROM json_to_recordset(${JSON.stringify([...byId.values()])}::json) AS given (remote_id text, position int, "values" text)
    ON CONFLICT (remote_id, sync_id) DO UPDATE SET "values" = coalesce(excluded."values", sync_rows."values")
    RETURNING remote_id, position`;
  const firsts = new Map(staged.map(({ remote_id, position }) => [remote_id, position]));

  const issues = rows.flatMap(({ remote_id, position: row, problem }): Issue[] => {
    if (problem) return [{ row, rejected: true, message: problem }];
    const first = firsts.get(remote_id ?? "") ?? row;
    return first === row ? [] : [{ row, message: msg("sources.row.duplicate", { first }) }];
  });
  return { fresh: rows.filter(({ remote_id, position }) => firsts.get(remote_id ?? "") === position).length, issues };
}

/** The next readable rows, in the order in which they came. */
export async function stagedAfter({ db }: Context, syncId: string, position: number): Promise<StagedRow[]> {
  const rows = await db.$queryRaw<(Omit<StagedRow, "values"> & { values: string })[]>`
    SELECT position, remote_id, "values" FROM (
      SELECT *, sum(octet_length("values")) OVER (ORDER BY position) - octet_length("values") AS before FROM (
        SELECT position, remote_id, "values" FROM sync_rows
        WHERE sync_id = ${syncId} AND position > ${position} AND "values" IS NOT NULL ORDER BY position LIMIT ${BATCH_ROWS}) next) sized
    WHERE before < ${BATCH_CHARACTERS} ORDER BY position`;
  return rows.map((row) => ({ ...row, values: JSON.parse(row.values) as StagedRow["values"] }));
}
