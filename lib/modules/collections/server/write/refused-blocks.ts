import { AppError } from "@/lib/core/errors";
import { type Message, msg } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { publishPermission } from "@/lib/modules/blocks/manifest";
import {
  type Block,
  type BlockDocument,
  type BlockSet,
  blockSetNamed,
  blocksOffered,
  checkBlocks,
  documentFiles,
  firstProblem,
} from "@/lib/modules/blocks/schema";
import { filesJudge, seoProblems } from "@/lib/modules/blocks/server";
import type { Context } from "@/lib/platform/context";
import { type Field, sameValue } from "../../schema";
import { titleMaker } from "../privacy/present";
import type { StoredCollection } from "../storage/collections";
import { fetchRecords, inChunks } from "../storage/records";

/** A null value clears the field. */
export type BlocksJudge = (value: unknown, before: unknown) => Message | undefined;

type Held = BlockDocument | null | undefined;

const blocksOf = (document: Held): Block[] => [...(document?.blocks ?? []), ...(document?.draft?.blocks ?? [])];

/** What visitors get, as today's definitions read it, since an old value may lack a newer field's default. */
function publicPart(document: Held, set: BlockSet): unknown {
  if (!document?.published) return null;
  const seo = Object.entries(document.seo).filter(([, value]) => value !== null);
  return [document.publish_at, checkBlocks(document.blocks, { set }).blocks, Object.fromEntries(seo)];
}

/** What only the server can say of a blocks field's values: whether this role may publish, add each block and use each file. */
export async function blocksJudge(context: Context, field: Field, values: unknown[]): Promise<BlocksJudge> {
  const { actor } = context;
  const set = blockSetNamed(field.block_set);
  const filesOf = (document: Held) => (document ? documentFiles(document, set) : []);
  const refuseFile = await filesJudge(context, (values as Held[]).flatMap(filesOf));
  const offered = blocksOffered(set, actor.role).map(({ type }) => type);
  return (value, before) => {
    const [document, earlier] = [value as Held, before as Held];
    if (!can(actor, publishPermission) && !sameValue(publicPart(document, set), publicPart(earlier, set)))
      return msg("blocks.errors.not_publisher");
    const added = blocksOf(document).find(
      ({ id, type }) => !offered.includes(type) && !blocksOf(earlier).some((old) => old.id === id && old.type === type),
    );
    if (added) return msg("blocks.errors.type", { type: added.type, types: offered.join(", ") });
    const problems = {
      ...seoProblems(document?.seo ?? {}, earlier?.seo),
      ...seoProblems(document?.draft?.seo ?? {}, (earlier?.draft ?? earlier)?.seo),
    };
    if (Object.keys(problems).length) return firstProblem(problems, actor.locale);
    return filesOf(document).map(refuseFile).find(Boolean);
  };
}

/** Bringing a published record back from the trash puts it on the website again. */
export async function authoriseRestoring(context: Context, collection: StoredCollection, ids: string[]): Promise<void> {
  const fields = collection.fields.filter(({ type }) => type === "blocks");
  if (!fields.length || can(context.actor, publishPermission)) return;
  for (const chunk of inChunks(ids)) {
    const records = await fetchRecords(context, collection, chunk);
    const shown = records.find(({ values }) => fields.some(({ id }) => (values[id] as unknown as Held)?.published));
    if (!shown) continue;
    const title = titleMaker(context, collection)(shown.values);
    throw new AppError("forbidden", msg("blocks.errors.not_republisher", { title }));
  }
}
