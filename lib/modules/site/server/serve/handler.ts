import { basename } from "node:path/posix";
import { msg, translate } from "@/lib/core/messages";
import { renderImage } from "@/lib/modules/files/server";
import { type SiteState, siteState } from "@/lib/platform/directory/sites";
import { env } from "@/lib/platform/env";
import { hostName } from "@/lib/platform/http/host-name";
import type { SiteAdder } from "@/lib/platform/site-addition";
import { isReserved } from "../../schema";
import { ASSETS_PATH } from "../render/assets";
import { IMAGES_PATH, NO_SLUG, type Place, VIDEOS_PATH } from "../render/scene";
import type { Answer } from "./answer";
import { cachedAnswer } from "./cache";
import { makeAnswer, readPath } from "./make-answer";
import {
  assetReply,
  bytesReply,
  documentReply,
  emptyReply,
  type SiteReply,
  type SiteRequest,
  videoReply,
} from "./reply";

const SITE_PATH = /^\/w\/([\w-]+)(\/([^/]*).*)?$/;

/** Whether the site answers this path, rather than another of the workspace's public routes. */
export function isSitePath(path: string): boolean {
  const [, workspace, , first = ""] = SITE_PATH.exec(path) ?? [];
  return workspace !== undefined && !isReserved(first) && (first === "_site" || !first.startsWith("_"));
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return `/${NO_SLUG}`;
  }
}

function placeOf({ workspace, domain }: SiteState, path: string, { url, header }: SiteRequest): Place {
  const given = header("host")?.toLowerCase();
  const isOwnHost = domain !== null && hostName(given ?? "") === domain;
  // One of three, so that made-up Host headers cannot fill the cache.
  const { APP_URL, PUBLIC_URL } = env();
  const host = isOwnHost ? domain : new URL(PUBLIC_URL.endsWith(`//${given}`) ? PUBLIC_URL : APP_URL).host;
  const asked = Number(url.searchParams.get("page"));
  const pageNumber = Number.isInteger(asked) && asked > 1 ? asked : 1;
  return { ...readPath(workspace, path), base: isOwnHost ? "" : `/w/${workspace.slug}`, host, pageNumber };
}

function noSuchSite(): SiteReply {
  const body = Buffer.from(translate(msg("site.visitor.not_found")));
  return { ...bytesReply("text/plain; charset=utf-8", body, { "cache-control": "no-store" }), status: 404 };
}

/** Serves every workspace's website. `adders` put other modules' markup at the end of each page. */
export function createSiteHandler(adders: SiteAdder[]): (request: SiteRequest) => Promise<SiteReply> {
  async function answerAt(state: SiteState, place: Place): Promise<Answer> {
    const name = `${place.host}${place.base} ${place.locale} ${place.pageNumber} ${place.slug}`;
    const answer = await cachedAnswer(state, name, () => makeAnswer(state.workspace, place, adders));
    return answer.kind === "missing" ? answerAt(state, { ...place, slug: NO_SLUG }) : answer;
  }

  /** A list's first page says how many there are, so that made-up page numbers draw nothing. */
  async function answerFor(state: SiteState, path: string, request: SiteRequest): Promise<Answer> {
    const place = placeOf(state, path, request);
    const first = await answerAt(state, { ...place, pageNumber: 1 });
    const pageNumber = Math.min(place.pageNumber ?? 1, (first.kind === "document" && first.lastPage) || 1);
    return pageNumber > 1 ? answerAt(state, { ...place, pageNumber }) : first;
  }

  /** Only what the page named in the address shows at this moment: nothing else of the library, in no other size. */
  async function fileReply(state: SiteState, path: string, request: SiteRequest): Promise<SiteReply> {
    const answer = await answerFor(state, request.url.searchParams.get("on") ?? "/", request);
    const shown = answer.kind === "document" && answer.files?.get(path);
    if (!shown) return emptyReply(404);
    const { file, rendition } = shown;
    const audience = answer.headers["x-robots-tag"] ? "private" : "public";
    const headers = { "cache-control": `${audience}, max-age=3600`, etag: `"${basename(path)}"` };
    if (request.header("if-none-match")?.includes(headers.etag)) return { status: 304, headers };
    if (!rendition) return videoReply(state.workspace, file, headers, request);
    return bytesReply(`image/${rendition.format}`, await renderImage(state.workspace, file, rendition), headers);
  }

  return async (request) => {
    const { method, url } = request;
    const [, slug, path = ""] = SITE_PATH.exec(url.pathname) ?? [];
    if (slug && path.startsWith(ASSETS_PATH)) return assetReply(path.slice(ASSETS_PATH.length), request);
    const state = slug && (await siteState(slug));
    if (!state || state.workspace.suspended) return noSuchSite();
    if (path.startsWith(IMAGES_PATH) || path.startsWith(VIDEOS_PATH)) return fileReply(state, path, request);
    const answer = await answerFor(state, decoded(path), request);
    // Never kept by the browser, since the page may move back.
    if (answer.kind === "redirect") return emptyReply(301, { location: answer.location + url.search });
    if (answer.kind !== "document") return noSuchSite();
    const isRead = method === "GET" || method === "HEAD";
    return isRead || answer.status === 404 ? documentReply(answer, request) : emptyReply(405, { allow: "GET, HEAD" });
  };
}
