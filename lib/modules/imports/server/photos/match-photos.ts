import { type Message, msg } from "@/lib/core/messages";
import { countsRows, namesAnId } from "../plan/infer-type";
import { IMAGE_NAME, LINK } from "../plan/profile-table";
import type { SourceTable } from "../read/read-table";
import { type SourceRow, textOf } from "../read/source";
import type { BoundColumn, BoundPlan } from "../write/bind-plan";
import { indexPhotos, type PhotoIndex } from "./photo-index";
import type { Photo } from "./photo-set";

/** A photo, perhaps with a doubt about it, or only the reason that there is none. */
export interface PhotoMatch {
  photo?: Photo;
  remark?: Message;
}

export interface PhotoMatcher {
  /** For a file name in an image column. */
  byName(name: string): PhotoMatch;
  /** For a row that names no file. */
  byRow(row: SourceRow): PhotoMatch;
  /** The header of the column that photos are mostly found by. */
  column: string | null;
  /** The index of the column, other than one of file names, that the photos are named after. */
  namedAfter?: number;
  /** Photos that no row takes. */
  unused: Photo[];
  rowsWithPhoto: number;
}

type KeyColumn = Pick<BoundColumn, "index" | "header">;

function single(candidates: Photo[]): PhotoMatch {
  return candidates.length > 1
    ? { remark: msg("imports.photos.several", { count: candidates.length }) }
    : { photo: candidates[0] };
}

/** An ID such as 2026/014 is no path, and a file cannot have a slash in its name. */
function findById(index: PhotoIndex, id: string): PhotoMatch {
  if (!id || LINK.test(id)) return {};
  const names =
    IMAGE_NAME.test(id) || !/[/\\]/.test(id) ? [id] : ["-", "_", ""].map((mark) => id.replace(/[/\\]/g, mark));
  const exact = names.map((name) => index.find(name)).find((candidates) => candidates.length);
  return single(exact ?? index.findIgnoringZeros(id));
}

/**
 * Reads the table twice: to learn which column the photos are named after, and which of them more than one row
 * could take. A wrong face on a card is worse than none, so every doubt ends in no photo and a reason.
 */
export async function matchPhotos(table: SourceTable, plan: BoundPlan, photos: Photo[]): Promise<PhotoMatcher> {
  const index = indexPhotos(photos);
  const images = plan.columns.filter(({ field }) => field.type === "image");
  const nameColumn = images.find(({ field }) => field.id === plan.photoField?.id);
  const others = plan.allColumns.filter((column) => !images.some((image) => image.index === column.index));
  const byName = (name: string): PhotoMatch => {
    const exact = index.find(name);
    return single(exact.length ? exact : index.findIgnoringZeros(name));
  };
  const named = new Set<Photo | undefined>();
  const claims = new Map<KeyColumn, Map<Photo, number>>(others.map((column) => [column, new Map()]));

  for await (const rows of photos.length ? table.read() : []) {
    for (const { cells } of rows) {
      for (const column of images) if (cells[column.index]) named.add(byName(textOf(cells[column.index])).photo);
      for (const [column, counts] of claims) {
        const { photo } = findById(index, textOf(cells[column.index]));
        if (photo) counts.set(photo, (counts.get(photo) ?? 0) + 1);
      }
    }
  }

  const identifies = (column: KeyColumn): boolean =>
    column.index === plan.match?.index ||
    plan.columns.some(({ index, field }) => index === column.index && field.unique);
  const rank = (column: KeyColumn): number => {
    const free = [...(claims.get(column)?.keys() ?? [])].filter((photo) => !named.has(photo)).length;
    // A row counter or an age matches 1.jpg too, so a column that is known to be an ID wins even with fewer matches.
    const weight = identifies(column) ? 4 : namesAnId(column.header) && !countsRows(column.header) ? 3 : 1;
    const byChance = weight === 1 && free * 2 < photos.length - named.size;
    return byChance ? 0 : free * weight;
  };
  const key = others.filter((column) => rank(column) > 0).sort((a, b) => rank(b) - rank(a))[0];

  function byRow({ cells }: SourceRow): PhotoMatch {
    if (!key) return {};
    const id = textOf(cells[key.index]);
    const match = findById(index, id);
    if (!match.photo) return match;
    if (named.has(match.photo)) return {};
    const rivals = IMAGE_NAME.test(id) ? 1 : (claims.get(key)?.get(match.photo) ?? 1);
    // Of the IDs 7 and 007, the one spelled as the file is has the better claim.
    const spelledAlike = /^\d+$/.test(id) && index.find(id).length > 0;
    return rivals > 1 && !spelledAlike
      ? { remark: msg("imports.photos.shared_name", { count: rivals, column: key.header }) }
      : match;
  }

  const used = new Set(named);
  let [rowsWithPhoto, rowsByName] = [0, 0];
  for await (const rows of photos.length ? table.read() : []) {
    for (const row of rows) {
      const name = nameColumn ? textOf(row.cells[nameColumn.index]) : "";
      const direct = name ? byName(name).photo : undefined;
      const photo = direct ?? (LINK.test(name) ? undefined : byRow(row).photo);
      used.add(photo);
      rowsWithPhoto += Number(Boolean(photo));
      rowsByName += Number(Boolean(direct));
    }
  }
  const column = (rowsByName * 2 > rowsWithPhoto ? nameColumn : key)?.header ?? null;
  const namedAfter = (key ?? others.find((other) => (claims.get(other)?.size ?? 0) * 2 >= photos.length))?.index;
  return { byName, byRow, column, namedAfter, unused: photos.filter((photo) => !used.has(photo)), rowsWithPhoto };
}
