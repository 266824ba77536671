// A card that is sent to its holder is the one that they were issued: the same serial, and the same check link.
import type { Workspace } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { authorise, type Context } from "@/lib/platform/context";
import { cardPermissions } from "../../manifest";
import { formatSerial } from "../../shared/issued-card";
import { createCardBatch } from "../batches/create-batch";
import { loadPrintable, readRows } from "../batches/select-rows";
import { picturesFrom } from "../pictures";
import { renderer } from "../renderer";
import {
  type CardIdentity,
  cardUrl,
  cardValues,
  dayIn,
  type DesignSnapshot,
  photosIn,
  type RowValues,
  setupFor,
  snapshotDesign,
} from "../snapshot";
import { designFiles } from "../templates/bind-design";
import { whereStatus } from "./stored-card";

const DPI = 300;
const READ_AT_ONCE = 1000;

export interface HeldCard {
  serial: string;
  url: string;
  valid_until: string | null;
}

export interface CardCopy extends HeldCard {
  /** Slow, so it is called outside the transaction. */
  pdf(): Promise<Buffer>;
}

/** Refuses unless the actor could print the template now. */
export async function checkPrintable(
  context: Context,
  id: string,
): Promise<{ name: string; collection_id: string | null }> {
  authorise(context.actor, cardPermissions.print);
  return (await loadPrintable(context, id)).row;
}

/** Starts a batch for those who hold no valid card that shows their present values. Null when all do. */
export async function issueMissingCards(context: Context, id: string, rowIds: string[]): Promise<string | null> {
  const template = await loadPrintable(context, id);
  const record_ids: string[] = [];
  for (let start = 0; start < rowIds.length; start += READ_AT_ONCE) {
    const rows = await readRows(context, template, rowIds.slice(start, start + READ_AT_ONCE), true);
    record_ids.push(...rows.map((row) => row.id));
  }
  return record_ids.length ? (await createCardBatch.within(context, { template: id, record_ids })).id : null;
}

async function latestCards({ db, workspace }: Context, template_id: string, rowIds: string[]) {
  const cards = await db.issuedCard.findMany({
    where: { template_id, row_id: { in: rowIds }, ...whereStatus("valid", dayIn(workspace)) },
    orderBy: { serial: "asc" },
  });
  return new Map(cards.map((card) => [card.row_id, card]));
}

function toHeld({ serial, token, valid_until }: CardIdentity): HeldCard {
  return { serial: formatSerial(serial), url: cardUrl(token), valid_until };
}

/** Each row's newest valid card of the template, by row id. */
export async function heldCards(context: Context, id: string, rowIds: string[]): Promise<Map<string, HeldCard>> {
  authorise(context.actor, cardPermissions.read);
  return new Map([...(await latestCards(context, id, rowIds))].map(([rowId, card]) => [rowId, toHeld(card)]));
}

function cardWriter(workspace: Workspace, title: string, snapshot: DesignSnapshot, rows: RowValues[]) {
  const pictures = picturesFrom(workspace, snapshot.files, rows.flatMap(photosIn), DPI);
  let settingUp: ReturnType<typeof setupFor> | undefined;
  return async (row: RowValues, card: CardIdentity, issued_on: string): Promise<Buffer> => {
    // Loaded here, so that the web process never loads the shaper.
    const [{ FontBook }, { cardPages }] = await Promise.all([
      import("../render/fonts"),
      import("../render/pdf/card-pages"),
    ]);
    const setup = await (settingUp ??= setupFor(workspace, snapshot, 0));
    const [drawn] = await renderer().run("draw", { setup, cards: [cardValues({ ...snapshot, issued_on }, row, card)] });
    if (drawn?.blocker) throw new AppError("invalid", drawn.blocker.reason);
    if (!drawn || drawn.fault) throw new Error("A card could not be drawn.", { cause: drawn?.fault });
    const writer = cardPages(snapshot.design, 0, { title, fonts: new FontBook(setup.fonts), picture: pictures.forPdf });
    return Buffer.concat([await writer.add(drawn.sides), writer.finish()]);
  };
}

/** The same, each with a way to draw it from the template and the row as they are now. */
export async function readCardCopies(context: Context, id: string, rowIds: string[]): Promise<Map<string, CardCopy>> {
  const { workspace } = context;
  authorise(context.actor, cardPermissions.print);
  const template = await loadPrintable(context, id);
  const { design, source } = template;
  const cards = await latestCards(context, id, rowIds);
  const rows = await readRows(context, template, [...cards.keys()], false);
  const snapshot = snapshotDesign(context, design, source, await designFiles(context, design));
  const write = cardWriter(
    workspace,
    template.row.name,
    snapshot,
    rows.map(({ values }) => values),
  );
  return new Map(
    rows.flatMap(({ id: rowId, values }): [string, CardCopy][] => {
      const card = cards.get(rowId);
      return card
        ? [[rowId, { ...toHeld(card), pdf: () => write(values, card, dayIn(workspace, card.created_at)) }]]
        : [];
    }),
  );
}
