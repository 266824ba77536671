import { readFile } from "node:fs/promises";
import { z } from "zod";
import { problem } from "@/lib/core/validation";
import { uploadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { permissions } from "../manifest";
import { fileSchema, MAX_FILE_BYTES } from "../schema";
import { fetchImages } from "./fetch-image";
import { saveFiles, storeFile, storeImage } from "./store-file";
import { presentFile, requireFile } from "./stored-file";

export const createFile = defineOperation({
  name: "files.create",
  summary: "Upload an image, PDF or font, or have an image fetched from a URL in the background.",
  permission: permissions.write,
  route: {
    method: "POST",
    path: "/files",
    status: (file) => (file.status === "completed" ? 201 : 202),
    uploads: { file: { maxBytes: MAX_FILE_BYTES } },
  },
  input: z
    .object({
      file: uploadSchema.optional(),
      url: z.string().trim().min(1).max(4000).optional(),
      kind: z.literal("image").optional().describe("Refuse anything but an image."),
    })
    .refine(({ file, url }) => !file !== !url, problem("files.errors.file_or_url")),
  output: fileSchema,
  async prepare({ workspace }, { file, kind }) {
    return file && (kind ? storeImage : storeFile)(workspace, { name: file.name, bytes: await readFile(file.path) });
  },
  async run(context, { url = "" }, stored) {
    if (stored) await saveFiles(context, [stored]);
    const [id = ""] = stored ? [stored.id] : await fetchImages(context, [url]);
    // No name: the file may be on its way into a private field.
    context.audit({ target_id: id });
    return presentFile(await requireFile(context, id), context.actor);
  },
});
