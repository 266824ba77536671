import type { PhotoMatcher } from "../photos/match-photos";
import { LINK } from "../plan/profile-table";
import { textOf } from "../read/source";
import type { BoundPlan } from "./bind-plan";
import type { Row, RowImage } from "./row";

/** Pairs a row with its photos. It needs no database, so they can be decoded before the transaction opens. */
export function findImages(
  row: Row,
  { columns, photoField }: BoundPlan,
  matcher: PhotoMatcher | undefined,
): RowImage[] {
  const offered: RowImage[] = columns
    .filter(({ field }) => field.type === "image")
    .map(({ field, header, index }) => ({ field, column: header, text: textOf(row.cells[index]) }));
  if (photoField && !offered.some(({ field }) => field.id === photoField.id))
    offered.push({ field: photoField, column: null, text: "" });

  return offered.map((image) => {
    if (!matcher || LINK.test(image.text)) return image;
    const named = image.text ? matcher.byName(image.text) : {};
    const byId = !named.photo && image.field.id === photoField?.id ? matcher.byRow(row) : {};
    return { ...image, ...(byId.photo ? byId : { ...byId, ...named }) };
  });
}
