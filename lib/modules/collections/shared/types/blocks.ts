import { msg, translate } from "@/lib/core/messages";
import { problemsOf } from "@/lib/core/validation";
import {
  type BlockContent,
  type BlockDocument,
  blockSetNamed,
  checkBlocks,
  documentInputSchema,
  documentStatus,
  EMPTY_DOCUMENT,
  firstProblem,
  MAX_DOCUMENT_LENGTH,
} from "@/lib/modules/blocks/schema";
import { accept, type FieldTypeDefinition, type FieldValue, refuse } from "./definition";
import { UNSTORABLE } from "./json";
import { toInstant } from "./time";

function read(input: unknown): unknown {
  try {
    const value: unknown = typeof input === "string" ? JSON.parse(input) : input;
    return Array.isArray(value) ? { blocks: value } : value;
  } catch {
    return null;
  }
}

/** A record's own page: `{published, publish_at, blocks, seo, draft}`, or just the list of blocks for a draft. */
export const blocks: FieldTypeDefinition = {
  label: "blocks.label",
  icon: "panels-top-left",
  settings: ["block_set"],
  comparison: null,
  sortable: false,
  searchable: false,
  parse(input, field, { time_zone, locale = "en" }) {
    const given = read(input);
    if (typeof given !== "object" || !given) return refuse("blocks.errors.document");
    const { data, error } = documentInputSchema.safeParse(given, { reportInput: true });
    if (error) return { ok: false, problem: firstProblem(problemsOf(error.issues), locale) };
    const set = blockSetNamed(field.block_set);
    const contents: BlockContent[] = [];
    for (const { blocks: unchecked, seo } of data.draft ? [data, data.draft] : [data]) {
      const { blocks: checked, problems } = checkBlocks(unchecked, { set });
      if (Object.keys(problems).length) return { ok: false, problem: firstProblem(problems, locale, checked, set) };
      contents.push({ blocks: checked, seo });
    }
    const publish_at = data.publish_at ? toInstant(data.publish_at, time_zone) : null;
    if (data.publish_at && !publish_at) return refuse("core.validation.format", { format: "datetime" });
    const [content, draft] = contents;
    const document: BlockDocument = { ...EMPTY_DOCUMENT, published: data.published, publish_at, ...content, draft };
    const text = JSON.stringify(document);
    if (text.length > MAX_DOCUMENT_LENGTH) return refuse("blocks.errors.too_large", { max: MAX_DOCUMENT_LENGTH });
    return UNSTORABLE.test(text) ? refuse("core.validation.unstorable") : accept(JSON.parse(text) as FieldValue);
  },
  toText: (value) => JSON.stringify(value),
  display: (value, _field, { locale }) =>
    translate(msg(`blocks.document.status.${documentStatus(value as unknown as BlockDocument)}`), locale),
};
