import { formatDate } from "@/lib/core/date-pattern";
import { escapeHtml } from "@/lib/core/html";
import type { LocalisedText } from "@/lib/core/localised";
import { filesOf, leavesOfBlocks, type recordsBlock } from "@/lib/modules/blocks/schema";
import { type Field, findField, isPrivate, titleField } from "@/lib/modules/collections/schema";
import { findPublished } from "@/lib/modules/collections/server";
import type { StoredFile } from "@/lib/modules/files/server";
import { shorten } from "@/lib/modules/seo/schema";
import { plainTexts } from "@/lib/modules/shortcodes/server";
import { loadShelves, readRecordPages, type RecordPage, type Shelf } from "./record-pages";
import type { Scene } from "./render/scene";
import { publicFiles } from "./render/show-blocks";
import type { Shown } from "./render/view";

type Listing = Shown<typeof recordsBlock.fields>;

export interface Card {
  title: string;
  slug: string;
  summary: string;
  date?: { iso: string; text: string };
  image?: StoredFile;
}

export interface Cards {
  cards: Card[];
  current: number;
  last: number;
}

const SUMMARY_LENGTH = 160;

/** The description that search engines get, or else the start of the text. */
function summaryHtml(scene: Scene, { set }: Shelf, { document }: RecordPage): string {
  const description = scene.text(document.seo.description);
  const shown = document.blocks.filter(({ published }) => published);
  const prose = leavesOfBlocks(shown, set).find(({ field, value }) => field.kind === "prose" && !field.plain && value);
  return description ? escapeHtml(description) : scene.text(prose?.value as LocalisedText | undefined);
}

function publicField({ collection }: Shelf, name: string, ...types: string[]): Field | undefined {
  const field = findField(collection, name);
  return field && types.includes(field.type) && !isPrivate(field) ? field : undefined;
}

/** One page of a collection's published records. */
export async function loadCards(listing: Listing, scene: Scene): Promise<Cards> {
  const { context, locale, site } = scene;
  const shelf = (await loadShelves(context)).find(({ collection }) => collection.key === listing.collection);
  if (!shelf) return { cards: [], current: 1, last: 1 };
  const dateField = publicField(shelf, listing.date_field, "date", "datetime");
  const imageField = publicField(shelf, listing.image_field, "image");
  const by = (listing.order === "by_title" ? titleField(shelf.collection) : dateField)?.key ?? "created_at";
  const size = Number(listing.per_page);
  const found = await findPublished(
    context,
    listing.collection,
    shelf.field,
    (listing.order === "newest" ? "-" : "") + by,
  );
  scene.expireAt(found.next_at);
  const last = listing.paged ? Math.max(1, Math.ceil(found.ids.length / size)) : 1;
  const current = Math.min(scene.place.pageNumber ?? 1, last);
  scene.shownPage = Math.max(scene.shownPage, current);
  scene.lastPage = Math.max(scene.lastPage, last);

  const pages = await readRecordPages(context, shelf, found.ids.slice((current - 1) * size, current * size));
  const imageIds = pages.map(({ record, document }) => {
    const shown = document.blocks.filter(({ published }) => published);
    const own = filesOf(leavesOfBlocks(shown, shelf.set)).find(({ kind }) => kind === "image");
    return String((imageField && record.values[imageField.key]) ?? own?.id ?? "");
  });
  const files = await publicFiles(scene, imageIds);
  const summaries = await plainTexts(
    context,
    pages.map((page) => summaryHtml(scene, shelf, page)),
  );
  const cards = pages.map((page, index): Card => {
    const iso = dateField ? (page.record.values[dateField.key] as string | null) : page.document.publish_at;
    const date = iso
      ? { iso, text: formatDate(iso, "long", { locale, timeZone: site.workspace.time_zone }) }
      : undefined;
    const summary = shorten(summaries[index] ?? "", SUMMARY_LENGTH);
    return { title: page.record.title, slug: page.slug, summary, date, image: files.get(imageIds[index] ?? "") };
  });
  return { cards, current, last };
}
