import type { z } from "zod";
import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { invalidFields } from "@/lib/core/validation";
import { type FileUse, setFileUses } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import type { CardTemplate as TemplateRow } from "@/lib/platform/db";
import { type Design, designSchema } from "../../shared/design";
import { filesOf } from "../../shared/references";
import type { templateSchema, templateSummarySchema } from "../../shared/template";
import { type FoundSource, type OpenSource, openSource } from "../sources/open-source";
import { bindDesign, checkPdfBackgrounds, nameFields } from "./bind-design";

export interface StoredTemplate {
  row: TemplateRow;
  design: Design;
  source: OpenSource;
}

/** Parsed, so that properties added since it was saved get their defaults. */
export function storedDesign(json: unknown): Design {
  return designSchema.parse(json);
}

export async function loadTemplate(context: Context, id: string): Promise<StoredTemplate> {
  const row = found(
    await context.db.cardTemplate.findUnique({ where: { id } }),
    msg("cards.errors.template_not_found"),
  );
  return { row, design: storedDesign(row.design), source: await openSource(context, row) };
}

/** The design as it is stored, or a refusal that lists what is wrong. */
export async function acceptDesign(context: Context, given: Design, source: OpenSource): Promise<Design> {
  const bound = await bindDesign(context, given, source.fields);
  await checkPdfBackgrounds(context, bound);
  if (Object.keys(bound.problems).length) throw invalidFields(bound.problems, context.actor.locale);
  return bound.design;
}

export function fileUser(
  type: "template" | "batch",
  { id, name }: { id: string; name: string },
): Omit<FileUse, "slot" | "file_id"> {
  const path = `/cards/${type === "batch" ? "batches" : "templates"}/${id}`;
  return { owner_type: `card_${type}`, owner_id: id, label: name, path };
}

/** Keeps a design's files from being deleted while its template or batch needs them. */
export function holdFiles(
  context: Context,
  type: "template" | "batch",
  owner: { id: string; name: string },
  design: Design,
): Promise<void> {
  return setFileUses(
    context,
    [owner.id],
    filesOf(design).map((file_id) => ({ ...fileUser(type, owner), slot: "design", file_id })),
  );
}

export function summariseTemplate(row: TemplateRow, source: FoundSource | null): z.input<typeof templateSummarySchema> {
  const { width_mm, height_mm, bleed_mm, sides } = row.design as Design;
  const about = {
    collection: source?.collection ?? null,
    source_name: source?.name ?? "",
    issues_cards: source?.adapter.issuesCards ?? false,
  };
  return {
    ...row,
    ...about,
    width_mm,
    height_mm,
    bleed_mm,
    two_sided: Boolean(sides.back),
    archived: Boolean(row.archived_at),
  };
}

export function presentTemplate({ row, design, source }: StoredTemplate): z.input<typeof templateSchema> {
  return { ...summariseTemplate(row, source), ...nameFields(design, source.fields) };
}
