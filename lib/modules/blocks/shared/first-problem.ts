import type { FieldProblems } from "@/lib/core/errors";
import { type Message, msg, translate } from "@/lib/core/messages";
import type { Block } from "./blocks";
import { blockIn } from "./catalogue";
import type { BlockSet } from "./definition";
import { labelText } from "./label";

/** One sentence that says where the first problem is, for a record's field, which has room for only one. */
export function firstProblem(problems: FieldProblems, locale: string, blocks: Block[] = [], set?: BlockSet): Message {
  const [path = "", [first = msg("core.validation.invalid")] = []] = Object.entries(problems)[0] ?? [];
  const problem = translate(first, locale);
  const [, index, , key = ""] = path.split(".");
  const definition = set && blockIn(set, blocks[Number(index)]?.type ?? "");
  const field = definition?.fields[key];
  if (!definition || !field) return msg("blocks.errors.in_document", { path, problem });
  const names = { block: labelText(definition.label, locale), field: labelText(field.label, locale) };
  return msg("blocks.errors.in_block", { position: Number(index) + 1, ...names, problem });
}
