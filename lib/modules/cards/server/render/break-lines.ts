import type { Paragraph } from "./itemise";
import type { Line } from "./shape-line";

/** A paragraph shaped as one line, which is all that most texts need. */
export interface Measured {
  paragraph: Paragraph;
  whole: Line;
  /** Worked out when the paragraph is first found too wide. */
  breaks?: Breaks;
}

interface Breaks {
  /** The width of the text before each index. */
  before: Float64Array;
  betweenWords: number[];
  betweenClusters: number[];
}

export interface Wrapped {
  ranges: [start: number, end: number][];
  splitsWord: boolean;
}

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const AFTER_SPACE_OR_DASH = /[ \u200b\u3000]+|(?<=\p{L})[-‐–/](?=\p{L})|[、。，]/gu;
const words = new Intl.Segmenter("und", { granularity: "word" });

function findBreaks({ paragraph: { text }, whole }: Measured): Breaks {
  const before = new Float64Array(text.length + 1);
  const clusters = whole.runs.flatMap((run) => run.clusters);
  for (const { index, advance } of clusters) before[index + 1] = advance;
  for (let i = 1; i <= text.length; i++) before[i] = (before[i] ?? 0) + (before[i - 1] ?? 0);

  const points = [...text.matchAll(AFTER_SPACE_OR_DASH)].map((match) => match.index + match[0].length);
  if (UNSPACED.test(text)) {
    for (const { segment, index } of words.segment(text)) if (UNSPACED.test(segment)) points.push(index);
  }
  const ordered = (indexes: number[]): number[] => [...new Set([...indexes, text.length])].sort((a, b) => a - b);
  return { before, betweenWords: ordered(points), betweenClusters: ordered(clusters.map(({ index }) => index)) };
}

/** Fills each line in turn, and splits a word only when it is wider than a line. `width` is in ems. */
export function wrap(measured: Measured, width: number): Wrapped {
  const { text } = measured.paragraph;
  if (measured.whole.width <= width) return { ranges: [[0, text.length]], splitsWord: false };
  const { before, betweenWords, betweenClusters } = (measured.breaks ??= findBreaks(measured));
  const trimmed = (end: number): number => (text[end - 1] === " " ? trimmed(end - 1) : end);
  const wrapped: Wrapped = { ranges: [], splitsWord: false };

  for (let start = 0; start < text.length;) {
    const lastFitting = (points: number[]): number | undefined => {
      let best: number | undefined;
      for (const point of points) {
        if (point <= start) continue;
        if ((before[trimmed(point)] ?? 0) - (before[start] ?? 0) > width) break;
        best = point;
      }
      return best;
    };
    let end = lastFitting(betweenWords);
    if (end === undefined) {
      wrapped.splitsWord = true;
      end = lastFitting(betweenClusters) ?? betweenClusters.find((point) => point > start) ?? text.length;
    }
    wrapped.ranges.push([start, Math.max(start, trimmed(end))]);
    start = end;
  }
  return wrapped;
}
