/** Both ends are included. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface RangeAnswer {
  status: 200 | 206 | 416;
  headers: Record<string, string>;
  /** With 206. */
  range?: ByteRange;
}

/** RFC 9110, for one range, as players ask. Several ranges, or one that makes no sense, get the whole file. */
export function answerRange(
  header: (name: string) => string | null | undefined,
  size: number,
  etag?: string,
): RangeAnswer {
  const answer = (status: RangeAnswer["status"], length: number, part?: string): RangeAnswer => ({
    status,
    headers: {
      "accept-ranges": "bytes",
      "content-length": String(length),
      ...(part && { "content-range": `bytes ${part}/${size}` }),
    },
  });
  const [, from = "", to = ""] = /^bytes=(\d*)-(\d*)$/i.exec(header("range")?.trim() ?? "") ?? [];
  const isCurrent = (header("if-range") ?? etag) === etag;
  if (!(from || to) || !isCurrent || (from && to && Number(to) < Number(from))) return answer(200, size);
  const start = from ? Number(from) : Math.max(0, size - Number(to));
  const end = from && to ? Math.min(Number(to), size - 1) : size - 1;
  if (start >= size) return answer(416, 0, "*");
  return { ...answer(206, end - start + 1, `${start}-${end}`), range: { start, end } };
}
