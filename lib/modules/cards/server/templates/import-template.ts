import { readFile } from "node:fs/promises";
import { z } from "zod";
import { AppError, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { parse } from "@/lib/core/validation";
import { permissions as filePermissions } from "@/lib/modules/files/manifest";
import { type NewFile, saveFiles, storeFile, updateFile } from "@/lib/modules/files/server";
import { authorise, inWorkspace } from "@/lib/platform/context";
import { type Upload, uploadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import type { CardSide, Design } from "../../shared/design";
import { filesOf, mapFields, mapFiles, printedFields } from "../../shared/references";
import { type SourceField, sourceChoiceSchema } from "../../shared/source";
import { templateNameSchema, templateSchema } from "../../shared/template";
import { listCardSourceFields } from "../sources/list-source-fields";
import { createCardTemplate } from "./create-template";
import {
  MAX_TEMPLATE_FILE_BYTES,
  TEMPLATE_FILE_FORMAT,
  TEMPLATE_FILE_KIND,
  type TemplateFile,
  templateFileSchema,
} from "./template-file";

const LEAVE_OUT = "-";

/** Notepad saves with a byte-order mark, and sometimes as UTF-16. */
function parseJson(name: string, bytes: Buffer): { kind?: unknown; format?: unknown } | null {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes)) as object | null;
  } catch (error) {
    if (!new TextDecoder(encoding).decode(bytes).includes(TEMPLATE_FILE_KIND)) return null;
    throw invalidField(
      "file",
      msg(error instanceof SyntaxError ? "editor.file.damaged" : "editor.file.encoding", { name }),
    );
  }
}

async function readTemplateFile({ name, path }: Upload): Promise<TemplateFile> {
  const json = parseJson(name, await readFile(path));
  if (json?.kind !== TEMPLATE_FILE_KIND) throw invalidField("file", msg("editor.file.not_a_template", { name }));
  if (Number(json.format) > TEMPLATE_FILE_FORMAT) throw invalidField("file", msg("editor.file.newer", { name }));
  return parse(templateFileSchema, json);
}

/** The design with this source's fields, less the elements whose field was left out. */
function refit(file: TemplateFile, available: SourceField[], chosen: Map<string, string>): Design {
  const renamed = mapFields(file.design, (key) => chosen.get(key) ?? key);
  const missing = printedFields(renamed).filter(
    (key) => key !== LEAVE_OUT && !available.some((field) => field.key === key),
  );
  if (missing.length) {
    const details = {
      missing: missing.map(
        (key) => file.fields.find((field) => field.key === key) ?? { key, label: key, type: "text" },
      ),
    };
    throw new AppError("invalid", msg("editor.file.missing_fields", { keys: missing.join(", ") }), { details });
  }
  const pruned = (side: CardSide): CardSide => ({
    ...side,
    elements: side.elements.filter((element) => {
      const alone = { ...renamed, expiry_field: null, sides: { front: { ...side, elements: [element] }, back: null } };
      return !printedFields(alone).includes(LEAVE_OUT);
    }),
  });
  const { sides, check_fields, expiry_field } = renamed;
  return {
    ...renamed,
    sides: { front: pruned(sides.front), back: sides.back && pruned(sides.back) },
    check_fields: check_fields.filter((key) => available.some((field) => field.key === key && !field.privacy)),
    expiry_field: expiry_field === LEAVE_OUT ? null : expiry_field,
  };
}

export const importCardTemplate = defineOperation({
  name: "card_templates.import",
  summary: "Make a card template from an exported file.",
  permission: cardPermissions.design,
  route: {
    method: "POST",
    path: "/card-templates/import",
    status: 201,
    uploads: { file: { maxBytes: MAX_TEMPLATE_FILE_BYTES } },
  },
  input: sourceChoiceSchema.extend({
    file: uploadSchema,
    name: templateNameSchema.optional(),
    fields: z
      .record(z.string(), z.string().min(1))
      .default({})
      .describe("The file's field keys, each with the key to use here, or `-` to leave it out."),
  }),
  output: templateSchema,
  async prepare(actor, { file: given, fields, source, collection }) {
    const file = await readTemplateFile(given);
    const available = await inWorkspace(actor, (context) =>
      listCardSourceFields.within(context, { source, collection }),
    );
    const design = refit(file, available, new Map(Object.entries(fields)));
    const stored = new Map<string, NewFile>();
    for (const [key, { name, base64 }] of Object.entries(file.files)) {
      if (!filesOf(design).includes(key)) continue;
      authorise(actor, filePermissions.write);
      stored.set(key, await storeFile(actor.workspace, { name, bytes: Buffer.from(base64, "base64") }));
    }
    return { file, stored, design: mapFiles(design, (key) => stored.get(key)?.id ?? key) };
  },
  async run(context, { name, source, collection }, { file, stored, design }) {
    await saveFiles(context, [...stored.values()]);
    for (const [key, { id }] of stored) {
      const { focal_point } = file.files[key] ?? {};
      if (focal_point) await updateFile.within(context, { id, focal_point });
    }
    const template = await createCardTemplate.within(context, {
      ...design,
      name: name ?? file.name,
      source,
      collection,
    });
    return { ...template, created_at: new Date(template.created_at), updated_at: new Date(template.updated_at) };
  },
});
