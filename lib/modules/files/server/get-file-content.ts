import { z } from "zod";
import { ACCESS, can } from "@/lib/core/permissions";
import { flagSchema, idSchema } from "@/lib/core/schemas";
import { authorise } from "@/lib/platform/context";
import type { ByteRange } from "@/lib/platform/http/byte-range";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { permissions } from "../manifest";
import { IMAGE_SIZES, type ImageSize } from "../schema";
import { type Rendition, renderImage, renditionTag } from "./render-image";
import { assertReady, requireFile, streamOriginal } from "./stored-file";

async function* lazily(read: () => Promise<Buffer>): AsyncGenerator<Buffer> {
  yield await read();
}

export const getFileContent = defineOperation({
  name: "files.content",
  summary: "Download a file. An image comes upright, in sRGB and without its metadata.",
  // The workspace's logo is part of every screen.
  permission: ACCESS,
  route: { method: "GET", path: "/files/{id}/content" },
  input: z.object({
    id: idSchema,
    size: z.enum(Object.keys(IMAGE_SIZES) as ImageSize[]).default("large"),
    uncropped: flagSchema.default(false),
  }),
  output: downloadSchema,
  async run(context, { id, size, uncropped }) {
    const { actor, db, workspace } = context;
    if (
      !can(actor, permissions.read) &&
      !(await db.fileUse.count({ where: { file_id: id, owner_type: "workspace" } }))
    ) {
      authorise(actor, permissions.read);
    }
    const stored = await requireFile(context, id);
    assertReady(stored);
    if (stored.kind !== "image") {
      const type = stored.type ?? "application/octet-stream";
      return {
        name: stored.name,
        type,
        size: stored.size,
        tag: id,
        inline: stored.kind === "video",
        body: streamOriginal(workspace, stored),
        part: (range: ByteRange) => streamOriginal(workspace, stored, range),
      };
    }
    const file = uncropped ? { ...stored, crop: null } : stored;
    const format = file.has_alpha ? "png" : "jpeg";
    const rendition: Rendition = { width: IMAGE_SIZES[size], height: IMAGE_SIZES[size], fit: "contain", format };
    return {
      name: `${file.name.replace(/\.\w+$/, "")}.${format === "png" ? "png" : "jpg"}`,
      type: `image/${format}`,
      inline: true,
      tag: renditionTag(file, rendition),
      body: lazily(() => renderImage(workspace, file, rendition)),
    };
  },
});
