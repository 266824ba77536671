import { AppError, found, invalidField } from "@/lib/core/errors";
import { languageOf } from "@/lib/core/languages";
import { msg } from "@/lib/core/messages";
import { parse } from "@/lib/core/validation";
import { findFiles, type Rendition, renderImage, renditionTag } from "@/lib/modules/files/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { findWorkspace, systemActor } from "@/lib/platform/directory/workspaces";
import type { Download } from "@/lib/platform/http/files";
import { downloadResponse, failureResponse, jsonResponse } from "@/lib/platform/http/responses";
import { addressGroup, consume } from "@/lib/platform/rate-limit";
import { hashToken } from "@/lib/platform/secrets";
import { DAY, HOUR, type ViewData, windowSchema } from "../../schema";
import { findCalendar, type StoredCalendar } from "../calendar-rows";
import { findEvent, imagesOf } from "../events/event-rows";
import { calendarFile } from "../export-calendar";
import { publicPart } from "../providers/gather";
import { windowOf } from "../recurrence/expand";
import { presentPublicCalendar, type PublicCalendar, publicOccurrences } from "./public-calendar";

export interface Visit {
  workspace: string;
  id: string;
  locale?: string | null;
  address?: string | null;
}

const VISITS = { attempts: 600, seconds: 60 };
const MAX_PUBLIC_DAYS = 100;
const IMAGE: Rendition = { width: 960, height: 960, fit: "contain", format: "webp" };
const LISTED = 20;

const notFound = msg("calendar.errors.not_found");

/** A calendar that is not public answers as one that does not exist. */
async function visit<T>(
  { workspace: slug, id, locale, address }: Visit,
  work: (context: Context) => Promise<T>,
): Promise<T> {
  const workspace = found(/^[\w-]+$/.test(slug + id) ? await findWorkspace({ slug }) : null, notFound);
  const { allowed, retryAfterSeconds } = await consume(
    `calendar:${workspace.id}:${addressGroup(address ?? "")}`,
    VISITS,
  );
  if (!allowed) throw new AppError("rate_limited", msg("calendar.errors.rate_limited", { seconds: retryAfterSeconds }));
  const language = languageOf(locale) ?? workspace.locales[0];
  const actor = systemActor(workspace);
  return inWorkspace({ ...actor, locale: language ?? actor.locale }, work);
}

async function requirePublic(context: Context, id: string): Promise<StoredCalendar> {
  const calendar = await findCalendar(context, id);
  return found(calendar.public ? calendar : null, notFound);
}

export function readPublicCalendar(asked: Visit): Promise<PublicCalendar & { locale: string; workspace_name: string }> {
  return visit(asked, async (context) => ({
    ...(await presentPublicCalendar(context, await requirePublic(context, asked.id), LISTED)),
    locale: context.actor.locale,
    workspace_name: context.workspace.name,
  }));
}

async function readWindow(context: Context, id: string, query: URLSearchParams): Promise<ViewData> {
  const calendar = await requirePublic(context, id);
  const edges = parse(windowSchema, Object.fromEntries(query));
  const { fromWall, toWall } = windowOf(edges, context.workspace.time_zone);
  if (toWall - fromWall > MAX_PUBLIC_DAYS * DAY)
    throw invalidField("to", msg("calendar.errors.window_long", { max: MAX_PUBLIC_DAYS }));
  return { occurrences: await publicOccurrences(context, calendar, edges), notices: [] };
}

async function readFeed(context: Context, id: string, token: string | null): Promise<Download> {
  if (token === null) return calendarFile(context, await requirePublic(context, id), "public");
  const { calendarFeed } = context.db;
  const where = { calendar_id: id, token_hash: hashToken(token) };
  const { last_used_at } = found(await calendarFeed.findFirst({ where }), notFound);
  // Every write empties the workspace's caches, and calendar programs ask often.
  if (!last_used_at || Date.now() - last_used_at.getTime() > HOUR)
    await calendarFeed.updateMany({ where, data: { last_used_at: new Date() } });
  return calendarFile(context, await findCalendar(context, id), "link");
}

async function readImage(context: Context, id: string, eventId: string, fileId: string): Promise<Download> {
  await requirePublic(context, id);
  const event = await findEvent(context, eventId);
  const isShown = event.calendar_id === id && publicPart(event).flatMap(imagesOf).includes(fileId);
  const stored = isShown ? (await findFiles(context, [fileId])).get(fileId) : null;
  const file = found(stored?.audience ? null : stored, notFound);
  async function* body(): AsyncGenerator<Buffer> {
    yield await renderImage(context.workspace, file, IMAGE);
  }
  return { name: "image.webp", type: "image/webp", inline: true, tag: renditionTag(file, IMAGE), body: body() };
}

/** Answers for what lies below a calendar's public page: `occurrences`, `feed.ics` and `images/EVENT/FILE`. */
export async function serveCalendar(request: Request, place: Visit, path: string[]): Promise<Response> {
  const query = new URL(request.url).searchParams;
  const asked = { ...place, locale: query.get("lang"), address: request.headers.get("x-forwarded-for") };
  const [, eventId, fileId] = /^images\/(\w+)\/(\w+)$/.exec(path.join("/")) ?? [];
  try {
    if (path.join("/") === "occurrences") {
      const data = await visit(asked, (context) => readWindow(context, asked.id, query));
      return jsonResponse({ data }, 200, { "access-control-allow-origin": "*" });
    }
    if (path.join("/") === "feed.ics")
      return downloadResponse(
        await visit(asked, (context) => readFeed(context, asked.id, query.get("token"))),
        request,
      );
    if (!eventId || !fileId) throw new AppError("not_found", notFound);
    return downloadResponse(await visit(asked, (context) => readImage(context, asked.id, eventId, fileId)), request);
  } catch (error) {
    return failureResponse(error);
  }
}
