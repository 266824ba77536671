import { createHash } from "node:crypto";
import { Temporal } from "temporal-polyfill";
import type { Workspace } from "@/lib/core/actor";
import { formatDate } from "@/lib/core/date-pattern";
import { DEFAULT_LOCALE } from "@/lib/core/messages";
import type { TokenFormat } from "@/lib/core/tokens";
import { findFiles, readOriginal, type StoredFile } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { env } from "@/lib/platform/env";
import type { Design } from "../shared/design";
import { formatSerial } from "../shared/issued-card";
import { printedFields } from "../shared/references";
import { type BuiltInField, isBuiltIn } from "../shared/source";
import type { Artwork, CardValue, CardValues, Setup } from "./render/scene";
import type { OpenSource } from "./sources/open-source";

/** A template as it was at one moment: all that is needed to draw its cards without the database. */
export interface DesignSnapshot {
  design: Design;
  files: StoredFile[];
  labels: Record<string, string>;
  format: TokenFormat;
  issuer: string;
  /** Of the check links: the one that the preflight judged, whatever a worker is set to. */
  origin: string;
  issued_on: string;
  issues_cards: boolean;
}

/** A row's printed values by field id, with each image's crop and focal point as they were. */
export type RowValues = Record<string, string | { date: string } | { file: StoredFile } | undefined>;

export interface RowSnapshot {
  id: string;
  label: string;
  values: RowValues;
}

export interface CardIdentity {
  serial: number;
  token: string;
  valid_until: string | null;
}

export function dayIn({ time_zone }: Workspace, instant = new Date()): string {
  return formatDate(instant.toISOString(), "YYYY-MM-DD", { locale: DEFAULT_LOCALE, timeZone: time_zone });
}

export function cardUrl(token: string, origin = env().PUBLIC_URL): string {
  return `${origin}/c/${token}`;
}

export function snapshotDesign(
  { workspace }: Context,
  design: Design,
  source: OpenSource,
  files: Map<string, StoredFile>,
): DesignSnapshot {
  return {
    design,
    files: [...files.values()],
    labels: Object.fromEntries(source.fields.map(({ id, label }) => [id, label])),
    format: { locale: workspace.locales[0] ?? DEFAULT_LOCALE, timeZone: workspace.time_zone },
    issuer: workspace.name,
    origin: env().PUBLIC_URL,
    issued_on: dayIn(workspace),
    issues_cards: source.adapter.issuesCards,
  };
}

/** Those of the rows that exist, in the order given, with the values that the design prints. */
export async function snapshotRows(
  context: Context,
  design: Design,
  source: OpenSource,
  ids: string[],
  reveal: boolean,
): Promise<RowSnapshot[]> {
  const printed = printedFields(design);
  const fields = source.fields.filter(({ id }) => printed.includes(id) && !isBuiltIn(id));
  const rows = await source.adapter.read(
    context,
    ids,
    fields.map(({ id }) => id),
    reveal,
  );
  const images = fields.filter(({ type }) => type === "image");
  const files = await findFiles(
    context,
    rows.flatMap(({ values }) => images.flatMap(({ id }) => values[id] || [])),
  );

  const snapshots = new Map<string, RowSnapshot>();
  for (const row of rows) {
    const values: RowValues = {};
    for (const { id, type } of fields) {
      const text = row.values[id];
      if (!text?.trim()) continue;
      const file = type === "image" ? files.get(text) : undefined;
      if (file?.status === "completed") values[id] = { file };
      else if (type !== "image") values[id] = type === "date" ? { date: text } : text;
    }
    snapshots.set(row.id, { id: row.id, label: row.label, values });
  }
  return ids.flatMap((id) => snapshots.get(id) ?? []);
}

export function photosIn(values: RowValues): StoredFile[] {
  return Object.values(values).flatMap((value) => (typeof value === "object" && "file" in value ? [value.file] : []));
}

/** Changes when, and only when, what the row puts on its card does. */
export function fingerprintOf(values: RowValues): string {
  const facts = Object.keys(values)
    .sort()
    .map((id) => {
      const value = values[id];
      return [
        id,
        typeof value === "object" && "file" in value
          ? [value.file.sha256, value.file.crop, value.file.focal_point]
          : value,
      ];
    });
  return createHash("sha256").update(JSON.stringify(facts)).digest("base64url").slice(0, 22);
}

/** Gives each row's last valid day: the batch's date, else the row's own, else the template's term. */
export function validityRule(
  { design, issued_on, format }: DesignSnapshot,
  chosen?: string,
): (values: RowValues) => string | null {
  const term = design.valid_days
    ? Temporal.PlainDate.from(issued_on).add({ days: design.valid_days }).toString()
    : null;
  return (values) => {
    const own = design.expiry_field && values[design.expiry_field];
    return (
      chosen ?? (own && typeof own === "object" && "date" in own ? formatDate(own.date, "YYYY-MM-DD", format) : term)
    );
  };
}

function toArtwork({ id, width, height, kind }: StoredFile): Artwork {
  return { id, width: width ?? 0, height: height ?? 0, pdf: kind === "pdf" };
}

export function cardValues(snapshot: DesignSnapshot, row: RowValues, card: CardIdentity): CardValues {
  const values: CardValues & Record<BuiltInField, CardValue | undefined> = {
    "card.serial": formatSerial(card.serial),
    "card.url": cardUrl(card.token, snapshot.origin),
    "card.issued": { date: snapshot.issued_on },
    "card.expires": card.valid_until ? { date: card.valid_until } : undefined,
    "workspace.name": snapshot.issuer,
  };
  for (const [id, value] of Object.entries(row)) {
    values[id] = typeof value === "object" && "file" in value ? { image: toArtwork(value.file) } : value;
  }
  return values;
}

/** The same, before the card is issued: its link is as long as a real one, and leads nowhere. */
export function draftValues(snapshot: DesignSnapshot, row: RowValues, valid_until: string | null): CardValues {
  return cardValues(snapshot, row, { serial: 0, token: "preview_preview_previe", valid_until });
}

export async function setupFor(
  workspace: Workspace,
  { design, files, labels, format }: DesignSnapshot,
  bleed = design.bleed_mm,
): Promise<Setup> {
  const fonts = files
    .filter(({ kind }) => kind === "font")
    .map(async (file) => [file.id, await readOriginal(workspace, file)] as const);
  const artwork = new Map(files.map((file) => [file.id, toArtwork(file)]));
  return { design, labels, format, bleed, artwork, fonts: Object.fromEntries(await Promise.all(fonts)) };
}
