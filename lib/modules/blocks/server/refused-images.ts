import { type Message, msg } from "@/lib/core/messages";
import { findFiles, maySee } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";

/** Why some of these files cannot be put on a public page. Another workspace's are as good as missing. */
export async function refusedImages(context: Context, ids: string[]): Promise<Map<string, Message>> {
  const files = await findFiles(context, ids);
  const refusals = ids.flatMap((id): [string, Message][] => {
    const file = files.get(id);
    if (file?.kind !== "image" || !maySee(context.actor, file)) return [[id, msg("blocks.errors.no_image")]];
    return file.audience ? [[id, msg("blocks.errors.private_image")]] : [];
  });
  return new Map(refusals);
}
