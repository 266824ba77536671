import { displayFields } from "./common-fields";
import type { BlockField, BlockFields } from "./field";
import type { Label } from "./label";

export interface BlockDefinition<F extends BlockFields = BlockFields> {
  /** Stored with every block, so it never changes. */
  type: string;
  label: Label;
  description?: Label;
  /** A name in `components/ui/icons.ts`. */
  icon: string;
  fields: F;
}

/** Adds the fields that every block has. */
export function defineBlock<F extends BlockFields>(
  block: BlockDefinition<F>,
): BlockDefinition<F & typeof displayFields> {
  return { ...block, fields: { ...block.fields, ...displayFields } };
}

type Properties<F> = F extends unknown ? Partial<Omit<F, "kind">> : never;

/** Alters a block's fields without redefining it. */
export interface BlockChanges {
  add?: BlockFields;
  /** These come first, in this order, and the rest keep theirs. */
  order?: string[];
  hide?: string[];
  /** New values for a field's properties, such as `max`, `options`, `default` or `hidden`. */
  change?: Record<string, Properties<BlockField>>;
}

/** By block type. */
export type ChangesByBlock = Record<string, BlockChanges>;

/** What one use of blocks offers: the site's pages have a set, and so does each blocks field. */
export interface BlockSet {
  /** Stored where it is chosen, so it never changes. */
  name: string;
  label: Label;
  /** Block types. */
  blocks: string[];
  /** In place of `blocks` for these roles: built-in names or custom roles' ids. */
  roles?: Record<string, string[]>;
  /** Applied after the global changes, so these win. */
  changes?: ChangesByBlock;
}

/** Every layer's fields are added before any layer alters one, and a later layer wins. */
export function applyChanges(original: BlockFields, layers: BlockChanges[]): BlockFields {
  let fields: BlockFields = Object.assign({}, original, ...layers.map((layer) => layer.add));
  for (const { order = [], hide = [], change = {} } of layers) {
    const unknown = [...order, ...hide, ...Object.keys(change)].find((key) => !Object.hasOwn(fields, key));
    if (unknown) throw new Error(`A change to a block names the field "${unknown}", which the block does not have.`);
    const keys = [...new Set([...order, ...Object.keys(fields)])];
    const changed = keys.map((key) => [
      key,
      { ...fields[key], ...(hide.includes(key) && { hidden: true }), ...change[key] },
    ]);
    fields = Object.fromEntries(changed) as BlockFields;
  }
  return fields;
}
