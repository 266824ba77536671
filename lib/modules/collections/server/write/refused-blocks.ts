import { type Message, msg } from "@/lib/core/messages";
import { type BlockDocument, blockSetNamed, blocksOffered } from "@/lib/modules/blocks/schema";
import { refusedImages } from "@/lib/modules/blocks/server";
import type { Context } from "@/lib/platform/context";
import type { Field } from "../../schema";
import { imagesOf } from "../storage/images";

export type BlocksJudge = (value: unknown, before: unknown) => Message | undefined;

/** What only the server can say of a blocks field's values: whether this role may add each block, and use each image. */
export async function blocksJudge(context: Context, field: Field, values: unknown[]): Promise<BlocksJudge> {
  const refusals = await refusedImages(
    context,
    values.flatMap((value) => imagesOf(field, value)),
  );
  const offered = blocksOffered(blockSetNamed(field.block_set), context.actor.role).map(({ type }) => type);
  return (value, before) => {
    const earlier = (before as BlockDocument | undefined)?.blocks ?? [];
    const added = (value as BlockDocument).blocks.find(
      ({ id, type }) => !offered.includes(type) && !earlier.some((old) => old.id === id && old.type === type),
    );
    if (added) return msg("blocks.errors.type", { type: added.type, types: offered.join(", ") });
    return imagesOf(field, value)
      .map((id) => refusals.get(id))
      .find(Boolean);
  };
}
