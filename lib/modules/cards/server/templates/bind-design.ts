import type { FieldProblems } from "@/lib/core/errors";
import { type Message, msg } from "@/lib/core/messages";
import { TOKEN_FILTERS, tokensIn } from "@/lib/core/tokens";
import { findFiles, findVisibleFiles, readOriginal, type StoredFile } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { type Design, sidesOf } from "../../shared/design";
import { type FieldUse, filesOf, type FileUse, mapFields, mapFiles, withElementIds } from "../../shared/references";
import { isBuiltIn, type SourceField } from "../../shared/source";
import { renderer } from "../renderer";

/** Shown in place of a field that no longer exists. */
const DELETED_FIELD = "deleted_field";
const FILE_KINDS: Record<FileUse, string[]> = { background: ["image", "pdf"], image: ["image"], font: ["font"] };

export interface BoundDesign {
  /** With fields by id, and without the files that cannot be used. */
  design: Design;
  files: Map<string, StoredFile>;
  problems: FieldProblems;
}

function misuse(field: SourceField, use: FieldUse): Message | undefined {
  const { key, type } = field;
  if (use === "text" && type === "image") return msg("cards.errors.image_as_text", { key });
  if (use === "image" && type !== "image") return msg("cards.errors.not_an_image", { key });
  if (use === "expiry" && (type !== "date" || isBuiltIn(field.id))) return msg("cards.errors.not_a_date", { key });
  // A card's last day is on its check page too.
  if ((use === "check" || use === "expiry") && field.privacy) return msg("cards.errors.private_check", { key });
  return undefined;
}

function unusable(file: StoredFile | undefined, use: FileUse): Message | undefined {
  if (!file) return msg("cards.errors.unknown_file");
  if (!FILE_KINDS[use].includes(file.kind)) return msg("cards.errors.wrong_file", { name: file.name, use });
  return file.status === "completed" ? undefined : msg("cards.errors.file_not_ready", { name: file.name });
}

/** Turns a design from outside into the stored form, and says what is wrong with its references. */
export async function bindDesign(context: Context, given: Design, fields: SourceField[]): Promise<BoundDesign> {
  const problems: FieldProblems = {};
  const note = (at: string, problem: Message | undefined): void =>
    void (problem && (problems[at] ??= []).push(problem));

  const named = mapFields(withElementIds(given), (path, use, at) => {
    const field = fields.find(({ key }) => key === path) ?? fields.find(({ id }) => id === path);
    const known = fields
      .filter(({ key }) => !key.includes("."))
      .slice(0, 30)
      .map(({ key }) => key)
      .join(", ");
    note(at, field ? misuse(field, use) : msg("cards.errors.unknown_field", { key: path, known }));
    return field?.id ?? path;
  });
  for (const [side, { elements }] of sidesOf(given)) {
    elements.forEach((element, index) => {
      for (const { name } of "text" in element ? tokensIn(element.text).flatMap(({ filters }) => filters) : []) {
        if ((TOKEN_FILTERS as readonly string[]).includes(name)) continue;
        note(
          `sides.${side}.elements.${index}.text`,
          msg("cards.errors.unknown_filter", { name, known: TOKEN_FILTERS.join(", ") }),
        );
      }
    });
  }

  const files = await findVisibleFiles(context, filesOf(given));
  const design = mapFiles(named, (id, use, at) => {
    const problem = unusable(files.get(id), use);
    note(at, problem);
    return problem ? null : id;
  });
  return { design, files, problems };
}

/** Adds the problems of PDF backgrounds, which must be opened to be found. */
export async function checkPdfBackgrounds(context: Context, { design, files, problems }: BoundDesign): Promise<void> {
  for (const [side, { background }] of sidesOf(design)) {
    const file = background && files.get(background);
    if (!file || file.kind !== "pdf") continue;
    const pages = await renderer().run("countPages", await readOriginal(context.workspace, file));
    if (pages === 1 || pages === 2) continue;
    problems[`sides.${side}.background`] = [msg("cards.errors.pdf_pages", { name: file.name, pages })];
  }
}

/** The reverse of `bindDesign`: fields by their present keys. */
export function nameFields(design: Design, fields: SourceField[]): Design {
  const keys = new Map(fields.map(({ id, key }) => [id, key]));
  const named = mapFields(design, (id) => keys.get(id) ?? DELETED_FIELD);
  return { ...named, check_fields: named.check_fields.filter((key) => key !== DELETED_FIELD) };
}

export function designFiles(context: Context, design: Design): Promise<Map<string, StoredFile>> {
  return findFiles(context, filesOf(design));
}
