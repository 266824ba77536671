import { isAppError } from "@/lib/core/errors";
import { type Message, msg } from "@/lib/core/messages";
import { isPrivate } from "@/lib/modules/collections/schema";
import { givesAway } from "@/lib/modules/collections/server";
import { imagesOf } from "@/lib/modules/exports/server";
import { fetchImages, type StoredFile } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { parseWebUrl } from "@/lib/platform/outbound";
import type { Photo } from "../photos/photo-set";
import { savePhotos, type StoredPhoto } from "../photos/store-photos";
import { LINK } from "../plan/profile-table";
import { textOf } from "../read/source";
import type { BoundPlan } from "./bind-plan";
import { isMaskedCell } from "./masks";
import { isAlive, type Row, type RowImage } from "./row";

const FILE_ID = /^file_[\da-z]{22,}$/;

interface Link {
  row: Row;
  image: RowImage;
}

/** A reason may quote the file's name, which is private if the photo is, or if it is named after a private value. */
function isSecret({ cells }: Row, { field, text, photo }: RowImage, { columns }: BoundPlan): boolean {
  const values = columns.map((column) => ({ field: column.field, text: textOf(cells[column.index]) }));
  return isPrivate(field) || givesAway(photo?.name ?? text, values);
}

function without(row: Row, image: RowImage, plan: BoundPlan, reason: Message): void {
  const message = isSecret(row, image, plan) ? msg("imports.photos.private") : reason;
  row.issues.push({ kind: "person_without_photo", column: image.column, message });
}

function isNewLink(row: Row, image: RowImage, plan: BoundPlan, current: StoredFile | undefined): boolean {
  try {
    return parseWebUrl(image.text).href !== current?.source_url || current.status === "failed";
  } catch (error) {
    if (!isAppError(error)) throw error;
    without(row, image, plan, error.reason);
    return false;
  }
}

/** Returns true for a link that must be fetched. An empty cell never removes a photo. */
function attach(
  row: Row,
  image: RowImage,
  plan: BoundPlan,
  stored: StoredPhoto | undefined,
  current: StoredFile | undefined,
): boolean {
  const { field, text, column, remark } = image;
  if (stored) {
    if ("problem" in stored) without(row, image, plan, stored.problem);
    else if (!current || current.sha256 !== stored.sha256) row.values[field.key] = stored.id;
  } else if (LINK.test(text)) return isNewLink(row, image, plan, current);
  else if (FILE_ID.test(text)) row.values[field.key] = text;
  else if (isMaskedCell(text, field, plan)) row.masked.push(column ?? "");
  else if (remark) without(row, image, plan, remark);
  else if (text && text !== current?.name)
    without(row, image, plan, msg("imports.photos.not_found", { name: text.slice(0, 255) }));
  else if (!text && field.id === plan.photoField?.id && !row.record?.values[field.key])
    without(row, image, plan, msg("imports.photos.none"));
  return false;
}

/** Puts file ids into the rows' values, and returns the files that it made, some of which may end up unused. */
export async function attachImages(
  context: Context,
  plan: BoundPlan,
  rows: Row[],
  photos: Map<Photo, StoredPhoto>,
): Promise<string[]> {
  const saved = await savePhotos(context, photos);
  const alive = rows.filter((row) => isAlive(row) && row.images.length);
  const fields = alive[0]?.images.map(({ field }) => field) ?? [];
  const files = await imagesOf(
    context,
    fields,
    alive.flatMap(({ record }) => record ?? []),
  );

  const links: Link[] = [];
  for (const row of alive) {
    for (const image of row.images) {
      const current = files.get(row.record?.values[image.field.key] as string);
      if (attach(row, image, plan, image.photo && photos.get(image.photo), current)) links.push({ row, image });
    }
  }
  const fetched = links.length
    ? await fetchImages(
        context,
        links.map(({ image }) => image.text),
      )
    : [];
  for (const [i, { row, image }] of links.entries()) {
    const { id: field, key } = image.field;
    row.values[key] = fetched[i];
    const message = isSecret(row, image, plan) ? msg("imports.photos.private") : msg("imports.photos.fetching");
    row.issues.push({
      kind: "link",
      column: image.column,
      message,
      file_id: fetched[i],
      replaces: { field },
    });
  }
  return [...saved, ...fetched];
}
