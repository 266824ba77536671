import type { Workspace } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { findVisibleFiles, readOriginal, renderImage, type StoredFile } from "@/lib/modules/files/server";
import { inWorkspace } from "@/lib/platform/context";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { filesOf, mapFiles, printedFields } from "../../shared/references";
import { nameFields } from "./bind-design";
import { loadTemplate } from "./stored-template";
import { MAX_TEMPLATE_FILE_BYTES, TEMPLATE_FILE_FORMAT, TEMPLATE_FILE_KIND, type TemplateFile } from "./template-file";

/** An image goes at full size with its crop applied, and without the original's metadata. */
function contentsOf(workspace: Workspace, file: StoredFile): Promise<Buffer> {
  if (!file.width || !file.height) return readOriginal(workspace, file);
  const format = file.type === "image/jpeg" ? "jpeg" : "png";
  return renderImage(workspace, file, { width: file.width, height: file.height, fit: "contain", format, quality: 95 });
}

export const exportCardTemplate = defineOperation({
  name: "card_templates.export",
  summary: "Download a card template, with its pictures and fonts, as one file.",
  permission: cardPermissions.design,
  route: { method: "GET", path: "/card-templates/{id}/export" },
  input: byIdSchema,
  output: downloadSchema,
  async prepare(actor, { id }): Promise<TemplateFile> {
    const { row, design, source, stored } = await inWorkspace(actor, async (context) => {
      const template = await loadTemplate(context, id);
      return { ...template, stored: await findVisibleFiles(context, filesOf(template.design)) };
    });
    const keys = new Map([...stored.keys()].map((fileId, index) => [fileId, `file${index + 1}`]));
    const files: TemplateFile["files"] = {};
    for (const file of stored.values()) {
      const base64 = (await contentsOf(actor.workspace, file)).toString("base64");
      files[keys.get(file.id) ?? ""] = {
        name: file.name,
        base64,
        ...(file.kind === "image" && { focal_point: file.focal_point }),
      };
    }
    const printed = printedFields(design);
    return {
      kind: TEMPLATE_FILE_KIND,
      format: TEMPLATE_FILE_FORMAT,
      name: row.name,
      fields: source.fields
        .filter((field) => printed.includes(field.id))
        .map(({ key, label, type }) => ({ key, label, type })),
      design: mapFiles(nameFields(design, source.fields), (fileId) => keys.get(fileId) ?? null),
      files,
    };
  },
  async run(_context, _input, file) {
    const body = Buffer.from(JSON.stringify(file, null, 2));
    if (body.length > MAX_TEMPLATE_FILE_BYTES) {
      throw new AppError("too_large", msg("editor.file.too_large", { megabytes: MAX_TEMPLATE_FILE_BYTES / 2 ** 20 }));
    }
    return { name: `${file.name}.card.json`, type: "application/json", body };
  },
});
