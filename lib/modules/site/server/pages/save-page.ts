import { invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import { invalidFields } from "@/lib/core/validation";
import {
  type Block,
  type BlockInput,
  type BlockSet,
  checkBlocks,
  contentFiles,
  leavesOfBlocks,
} from "@/lib/modules/blocks/schema";
import { filesJudge } from "@/lib/modules/blocks/server";
import { sameValue, toInstant } from "@/lib/modules/collections/schema";
import { unknownStructuredData } from "@/lib/modules/seo/server";
import { authoriseLookups } from "@/lib/modules/shortcodes/server";
import { authorise, type Context } from "@/lib/platform/context";
import { type Page, Prisma } from "@/lib/platform/db";
import { sitePermissions } from "../../manifest";
import type { PageContent, RevisionAction } from "../../schema";
import { proseSource } from "../render/show-blocks";
import type { Site } from "../site";
import { packContent, statusOf, titleOf, trackFiles } from "./page-rows";

export interface Publishing {
  published?: boolean;
  publish_at?: string | null;
}

/** Every language of every text whose shortcodes are expanded. */
function expandedTexts(blocks: Block[], set: BlockSet): string[] {
  return leavesOfBlocks(blocks, set).flatMap(({ field, value }) => {
    if (field.kind !== "prose" || field.shortcodes === false || !value) return [];
    const text = value as LocalisedText;
    return (typeof text === "string" ? [text] : Object.values(text)).map((each) => proseSource(field, each));
  });
}

/** Refuses with every problem at once, each by its path. */
export async function checkContent(
  context: Context,
  { set }: Site,
  given: Omit<PageContent, "blocks"> & { blocks: BlockInput[] },
  earlier?: PageContent,
): Promise<PageContent> {
  const before = earlier?.blocks ?? [];
  const { blocks, problems } = checkBlocks(given.blocks, { set, role: context.actor.role, before });
  const files = contentFiles({ blocks, seo: given.seo }, set);
  const judge = await filesJudge(context, files);
  for (const file of files) {
    const refusal = judge(file);
    if (refusal) problems[file.path] = [refusal];
  }
  Object.assign(problems, unknownStructuredData(given.seo, earlier?.seo));
  if (Object.keys(problems).length) throw invalidFields(problems, context.actor.locale);
  // Even a draft would show the record, through its preview link.
  await authoriseLookups(context, expandedTexts(blocks, set), { earlier: expandedTexts(before, set) });
  return { title: given.title, blocks, seo: given.seo };
}

export function draftColumns(
  { workspace }: Context,
  content: PageContent,
): { draft: Prisma.InputJsonObject; titles: string } {
  const { title } = content;
  const titles = new Set([
    localise(title, ...workspace.locales),
    ...(typeof title === "string" ? [] : Object.values(title)),
  ]);
  return { draft: packContent(content), titles: [...titles].join("\n").toLowerCase() };
}

function publishingColumns(
  context: Context,
  page: Page,
  { published, publish_at }: Publishing,
): Prisma.PageUpdateInput {
  const content = page.draft as Prisma.InputJsonObject;
  const now = new Date();
  const unscheduled = { scheduled: Prisma.DbNull, publish_at: null };
  const takenDown = published === false ? { live: Prisma.DbNull } : {};
  const instant = publish_at ? toInstant(publish_at, context.workspace.time_zone) : null;
  if (publish_at && !instant) throw invalidField("publish_at", msg("core.validation.format", { format: "datetime" }));
  if (instant && new Date(instant) > now) return { ...takenDown, scheduled: content, publish_at: instant };
  // A slip in the date must not publish what was meant to wait.
  if (instant && !published) throw invalidField("publish_at", msg("site.errors.past"));
  if (published) {
    const live_at = sameValue(page.live, content) ? page.live_at : now;
    return { ...unscheduled, live: content, live_at, published_at: page.published_at ?? now };
  }
  const cancels = published === false ? statusOf(page) !== "draft" : publish_at === null && page.scheduled !== null;
  return cancels ? { ...takenDown, ...unscheduled } : {};
}

/** What follows the saving of a draft: publishing, history, the use of files, and the audit entry. */
export async function finishSave(
  context: Context,
  site: Site,
  { before, saved, restored = false }: { before?: Page; saved: Page; restored?: boolean },
  publishing: Publishing = {},
): Promise<Page> {
  const { db, actor } = context;
  const data = publishingColumns(context, saved, publishing);
  const affectsVisitors = Object.keys(data).length > 0;
  if (affectsVisitors) authorise(actor, sitePermissions.publish);
  const page = affectsVisitors ? await db.page.update({ where: { id: saved.id }, data }) : saved;

  const released = (["scheduled", "live"] as const).find(
    (column) => page[column] && !sameValue(page[column], saved[column]),
  );
  if (released || !sameValue(before?.draft, page.draft)) {
    const kept: RevisionAction = restored ? "restored" : "saved";
    const action: RevisionAction = released === "live" ? "published" : (released ?? kept);
    const content = page.draft as Prisma.InputJsonObject;
    await db.pageRevision.create({
      data: { id: newId("prev"), page_id: page.id, action, content, actor_name: actor.name },
    });
  }
  await trackFiles(context, site, page);
  const facts = (row: Page): object => ({ slug: row.slug, status: statusOf(row), publish_at: row.publish_at });
  context.audit({
    target_id: page.id,
    label: titleOf(context, page),
    before: before && facts(before),
    after: facts(page),
  });
  return page;
}
