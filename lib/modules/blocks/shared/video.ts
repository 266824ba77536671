export interface Video {
  provider: "youtube" | "vimeo" | "file";
  /** The player's address, or the file's. */
  src: string;
  /** Where a visitor without JavaScript watches it. */
  page: string;
}

function youTube({ hostname, pathname, searchParams }: URL): Video | null {
  const [, first, second] = pathname.split("/");
  const inPath = hostname === "youtu.be" ? first : /^(embed|shorts|live|v)$/.test(first ?? "") ? second : null;
  const id = inPath ?? searchParams.get("v") ?? "";
  if (!/^[\w-]{6,20}$/.test(id)) return null;
  const time = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(searchParams.get("t") ?? searchParams.get("start") ?? "");
  const start = [3600, 60, 1].reduce((sum, unit, index) => sum + unit * Number(time?.[index + 1] ?? 0), 0);
  return {
    provider: "youtube",
    src: `https://www.youtube-nocookie.com/embed/${id}${start ? `?start=${start}` : ""}`,
    page: `https://www.youtube.com/watch?v=${id}${start ? `&t=${start}` : ""}`,
  };
}

/** An unlisted video's address carries a key after its number. */
function vimeo({ pathname, searchParams }: URL): Video | null {
  const [, id, key = searchParams.get("h")?.replace(/\W/g, "")] =
    /\/(\d+)(?:\/([\da-f]{10}))?\/?$/.exec(pathname) ?? [];
  if (!id) return null;
  return {
    provider: "vimeo",
    src: `https://player.vimeo.com/video/${id}?dnt=1${key ? `&h=${key}` : ""}`,
    page: `https://vimeo.com/${id}${key ? `/${key}` : ""}`,
  };
}

/** Whether a video field holds a file of the library, and not an address. */
export function isFileId(value: unknown): value is string {
  return typeof value === "string" && /^file_\w{22}$/.test(value);
}

/** Null unless the address is of a YouTube or Vimeo video, or of a video file. */
export function readVideo(address: string): Video | null {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) return null;
  const url = new URL(address);
  if (/(^|\.)(youtube(-nocookie)?\.com|youtu\.be)$/.test(url.hostname)) return youTube(url);
  if (/(^|\.)vimeo\.com$/.test(url.hostname)) return vimeo(url);
  // The host goes into the page's content security policy, which has no way to quote one.
  const isFile = /\.(mp4|m4v|webm|ogv|ogg|mov)$/i.test(url.pathname) && /^[\w.-]+$/.test(url.hostname);
  return isFile ? { provider: "file", src: url.href, page: url.href } : null;
}
