import { readFile } from "node:fs/promises";
import { z } from "zod";
import type { Workspace } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { flagSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";
import { type Upload, uploadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { permissions } from "../manifest";
import { fileSchema, MAX_VIDEO_BYTES } from "../schema";
import { fetchImages } from "./fetch-image";
import { assertHoldable, displayName, type NewFile, saveFiles, storeFile, storeImage } from "./store-file";
import { storeVideo } from "./store-video";
import { presentFile, requireFile, uploaderAlone } from "./stored-file";

async function storeUpload(workspace: Workspace, file: Upload, kind?: "image" | "video"): Promise<NewFile> {
  const video = kind !== "image" && (await storeVideo(workspace, file));
  if (video) return video;
  if (kind === "video") throw new AppError("invalid", msg("files.errors.unplayable", { name: displayName(file.name) }));
  assertHoldable(file.name, file.size);
  return (kind ? storeImage : storeFile)(workspace, { name: file.name, bytes: await readFile(file.path) });
}

export const createFile = defineOperation({
  name: "files.create",
  summary: "Upload an image, video, PDF or font, or have an image fetched from a URL in the background.",
  permission: permissions.write,
  route: {
    method: "POST",
    path: "/files",
    status: (file) => (file.status === "completed" ? 201 : 202),
    uploads: { file: { maxBytes: MAX_VIDEO_BYTES } },
  },
  input: z
    .object({
      file: uploadSchema.optional(),
      url: z.string().trim().min(1).max(4000).optional(),
      kind: z.enum(["image", "video"]).optional().describe("Refuse any other kind of file."),
      private: flagSchema
        .default(false)
        .describe(
          "For a private field: only the uploader sees it until a record takes it, or it is deleted after a day.",
        ),
    })
    .refine(({ file, url }) => !file !== !url, problem("files.errors.file_or_url"))
    .refine(({ url, kind }) => !url || kind !== "video", problem("files.errors.video_by_link")),
  output: fileSchema,
  async prepare({ workspace }, { file, kind }) {
    return file && storeUpload(workspace, file, kind);
  },
  async run(context, { url = "", private: heldBack }, stored) {
    const audience = heldBack ? uploaderAlone(context.actor) : null;
    if (stored) await saveFiles(context, [stored], audience);
    const [id = ""] = stored ? [stored.id] : await fetchImages(context, [url], audience);
    // No name: the file may be on its way into a private field.
    context.audit({ target_id: id });
    return presentFile(await requireFile(context, id), context.actor);
  },
});
