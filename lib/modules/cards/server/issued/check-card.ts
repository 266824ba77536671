import { AppError } from "@/lib/core/errors";
import { DEFAULT_LOCALE, msg } from "@/lib/core/messages";
import { findFiles, renderImage } from "@/lib/modules/files/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { workspaceOfCard } from "@/lib/platform/directory/cards";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { addressGroup, consume } from "@/lib/platform/rate-limit";
import { type CardCheck, formatSerial } from "../../shared/issued-card";
import { cardSettings } from "../settings";
import { dayIn } from "../snapshot";
import { findSource } from "../sources/open-source";
import { storedDesign } from "../templates/stored-template";
import { statusOf, type StoredCard, WITH_BATCH } from "./stored-card";

const TOKEN = /^[\w-]{16,64}$/;
const PHOTO = { width: 360, height: 360, fit: "contain", format: "jpeg" } as const;

async function photoUrl(context: Context, id: string): Promise<string | undefined> {
  const file = (await findFiles(context, [id])).get(id);
  if (file?.status !== "completed") return undefined;
  return `data:image/jpeg;base64,${(await renderImage(context.workspace, file, PHOTO)).toString("base64")}`;
}

/** The holder's present values of the fields that the template allows; null when the holder is gone. */
async function holderFields(context: Context, card: StoredCard): Promise<CardCheck["fields"] | null> {
  const source = await findSource(context, card.batch);
  if (!source) return null;
  const template = card.template_id && (await context.db.cardTemplate.findUnique({ where: { id: card.template_id } }));
  const known = await source.adapter.fields(context);
  // Checked on each scan, since a field may have been made private after it was allowed.
  const allowed = (template ? storedDesign(template.design).check_fields : []).flatMap(
    (id) => known.find((field) => field.id === id && !field.privacy) ?? [],
  );
  const [row] = await source.adapter.read(
    context,
    [card.row_id],
    allowed.map(({ id }) => id),
    false,
  );
  if (!row) return null;
  const fields: CardCheck["fields"] = [];
  for (const { id, label, type } of allowed) {
    const stored = row.values[id];
    const value =
      stored && type === "image"
        ? await photoUrl(context, stored)
        : type === "date" && stored?.includes("T")
          ? dayIn(context.workspace, new Date(stored))
          : stored;
    if (value) fields.push({ label, type, value });
  }
  return fields;
}

/** What anyone who scans a card may know. Null for a link that no card has. */
export async function checkCard(token: string, address = "", locale = DEFAULT_LOCALE): Promise<CardCheck | null> {
  const limit = { attempts: cardSettings().CARD_CHECK_LIMIT, seconds: 60 };
  const { allowed, retryAfterSeconds: seconds } = await consume(`card-check:${addressGroup(address)}`, limit);
  if (!allowed) throw new AppError("rate_limited", msg("cards.check.limited", { seconds }));
  const workspace = TOKEN.test(token) ? await workspaceOfCard(token) : null;
  if (!workspace) return null;

  return inWorkspace({ ...systemActor(workspace), locale }, async (context) => {
    const card = await context.db.issuedCard.findUniqueOrThrow({ where: { token }, include: WITH_BATCH });
    // A revoked card may be in anyone's hands, so it tells nothing of its holder.
    const fields = card.revoked_at ? null : await holderFields(context, card);
    return {
      status: fields ? statusOf(card, dayIn(workspace)) : "revoked",
      issuer: workspace.name,
      serial: formatSerial(card.serial),
      issued_on: dayIn(workspace, card.created_at),
      valid_until: card.valid_until,
      fields: fields ?? [],
    };
  });
}
