import { z } from "zod";
import type { FieldProblems } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { flagSchema } from "@/lib/core/schemas";
import { blockDefinitions, blockIn, blocksOffered } from "./catalogue";
import { type BlockData, checkData, knownData } from "./check-data";
import type { BlockSet } from "./definition";
import type { BlockFields } from "./field";

export const MAX_BLOCKS = 100;

/** Only the envelope: `checkBlocks` checks the data, which depends on the set. */
export const blockInputSchema = z.strictObject({
  id: z.string().max(64).optional(),
  type: z.string().min(1).max(64),
  published: z.boolean().optional(),
  /** Another name for `published`. */
  is_published: z.boolean().optional(),
  data: z.record(z.string(), z.unknown()).default({}),
});

export const blocksInputSchema = z.array(blockInputSchema).max(MAX_BLOCKS);

export const blockSchema = blockInputSchema.omit({ is_published: true }).required({ id: true, published: true });

export type BlockInput = z.input<typeof blockInputSchema>;
export type Block = z.output<typeof blockSchema>;

export interface CheckedBlocks {
  blocks: Block[];
  /** By paths such as `blocks.0.data.headline`. */
  problems: FieldProblems;
}

export interface BlockRules {
  set: BlockSet;
  /** Whoever is saving, who may add only the set's blocks for their role. Without it, any block passes. */
  role?: string;
  /** What was there before, which stays allowed. */
  before?: Block[];
}

const SWITCHES = ["published", "is_published"];

/** The switch is also read from among the block's other options. If it were dropped, a draft would be shown. */
function isPublished({ published, is_published, data = {} }: BlockInput, fields: BlockFields = {}): boolean {
  const inData = SWITCHES.flatMap((key) => (Object.hasOwn(fields, key) ? [] : [data[key]]));
  return [published, is_published, ...inData].every((flag) => flag == null || flagSchema.safeParse(String(flag)).data);
}

/** Gives each block an id and its defaults. One that is not published may be unfinished, but never wrong. */
export function checkBlocks(input: BlockInput[], { set, role, before = [] }: BlockRules): CheckedBlocks {
  const problems: FieldProblems = {};
  const offered = (role === undefined ? blockDefinitions : blocksOffered(set, role)).map(({ type }) => type);
  const ids = new Set<string>();

  const blocks = input.map((given, index): Block => {
    const type = given.type.replaceAll("-", "_");
    const id = given.id && /^[\w-]+$/.test(given.id) && !ids.has(given.id) ? given.id : newId("blk");
    ids.add(id);
    const definition = blockIn(set, type);
    const published = isPublished(given, definition?.fields);
    const earlier = before.find((block) => block.id === id && block.type === type);
    if (!earlier && !offered.includes(type)) {
      problems[`blocks.${index}.type`] = [msg("blocks.errors.type", { type: given.type, types: offered.join(", ") })];
    }
    // A block whose code has been removed is kept as it was, in case the code comes back.
    if (!definition) return { id, type, published, data: earlier?.data ?? {} };
    const { fields } = definition;
    const own = Object.entries(given.data ?? {}).filter(([key]) => !SWITCHES.includes(key) || key in fields);
    const data = checkData(fields, Object.fromEntries(own), (path, problem, lacking) => {
      if (published || !lacking) (problems[["blocks", index, "data", ...path].join(".")] ??= []).push(problem);
    });
    return { id, type, published, data };
  });
  return { blocks, problems };
}

/** Stored blocks without the values of fields that have since left their definitions, which saving would refuse. */
export function withoutStrays(blocks: Block[], set: BlockSet): Block[] {
  return blocks.map((block) => {
    const fields = blockIn(set, block.type)?.fields;
    return fields ? { ...block, data: knownData(fields, block.data) } : block;
  });
}

export function newBlock(set: BlockSet, type: string): Block {
  const data: BlockData = checkData(blockIn(set, type)?.fields ?? {}, {});
  return { id: newId("blk"), type, published: true, data };
}
