import { IMAGE_NAME } from "../plan/profile-table";
import type { Photo } from "./photo-set";

export interface PhotoIndex {
  /** Whatever the case, folder or extension. More than one when the name does not tell them apart. */
  find(name: string): Photo[];
  /** `123.jpg` for the ID `00123`, or the reverse. */
  findIgnoringZeros(id: string): Photo[];
}

/** NFC, because macOS stores "é" as two characters. */
const fold = (name: string): string => name.normalize("NFC").replaceAll("\\", "/").trim().toLowerCase();
const baseOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
const stemOf = (path: string): string => path.replace(IMAGE_NAME, "").replace(IMAGE_NAME, "").trim();

export function withoutLeadingZeros(text: string): string | undefined {
  return /^\d+$/.test(text) ? text.replace(/^0+(?=\d)/, "") : undefined;
}

function groupBy(photos: Photo[], keyOf: (photo: Photo) => string | undefined): Map<string | undefined, Photo[]> {
  const groups = new Map<string | undefined, Photo[]>();
  for (const photo of photos) {
    const key = keyOf(photo);
    if (key && !groups.get(key)?.push(photo)) groups.set(key, [photo]);
  }
  return groups;
}

/** How many folders and names two paths share, counted from the end. */
function sharedTail(one: string, other: string): number {
  const [a, b] = [one.split("/").reverse(), other.split("/").reverse()];
  const differs = a.findIndex((part, i) => part !== b[i]);
  return differs < 0 ? a.length : differs;
}

export function indexPhotos(photos: Photo[]): PhotoIndex {
  const byStem = groupBy(photos, ({ name }) => stemOf(baseOf(fold(name))));
  const byNumber = groupBy(photos, ({ name }) => withoutLeadingZeros(stemOf(baseOf(fold(name)))));

  function closest(candidates: Photo[], wanted: string): Photo[] {
    if (candidates.length < 2) return candidates;
    const score = ({ name }: Photo): number =>
      sharedTail(stemOf(fold(name)), stemOf(wanted)) * 4 + Number(baseOf(fold(name)) === baseOf(wanted)) * 2;
    const scores = candidates.map(score);
    const top = scores.reduce((a, b) => Math.max(a, b));
    const best = candidates.filter((_, i) => scores[i] === top);
    // A phone's HEIC beside its own JPEG is one picture.
    const formats = new Set(best.map(({ name }) => fold(name)));
    const onePicture = new Set(best.map(({ name }) => stemOf(fold(name)))).size === 1 && formats.size === best.length;
    return onePicture
      ? [best.find(({ name }) => /\.jpe?g$/i.test(name)) ?? best[0]].flatMap((photo) => photo ?? [])
      : best;
  }

  return {
    find: (name) => closest(byStem.get(stemOf(baseOf(fold(name)))) ?? [], fold(name)),
    findIgnoringZeros: (id) => closest(byNumber.get(withoutLeadingZeros(id)) ?? [], id),
  };
}
