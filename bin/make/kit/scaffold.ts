import type { CodeName } from "@/lib/core/code-name";

/** An entry to add to an array or object that a file declares, with the import that it needs. */
export interface Registration {
  /** From the project's root: `lib/modules/shortcodes/server/custom/index.ts`. */
  file: string;
  /** The variable that holds the array or object: `customShortcodes`. */
  list: string;
  /** The export to import and list. */
  symbol: string;
  /** Where `file` imports it from: `./price-table`. */
  from: string;
  /** Whether `symbol` names the default export. */
  isDefault?: boolean;
  /** Its key, when the list is an object. */
  key?: string;
  /** Also exports the symbol from `file`, for a definition that other code refers to. */
  exported?: boolean;
}

export interface ScaffoldPlan {
  /** Contents by path from the project's root. They are formatted, and none may exist yet. */
  files: Record<string, string>;
  register: Registration[];
  /** One sentence on what to do next. */
  next: string;
}

/**
 * What `tungsten make KIND NAME` writes: `bin/make/KIND.ts` exports one as `scaffold`. A developer's definitions go in
 * a `custom` folder and are listed in its `index.ts`, which releases never change, so that upgrades merge cleanly.
 */
export interface Scaffold {
  /** The names in use, built in or not, in any form. */
  taken(): string[] | Promise<string[]>;
  /** Names that this kind cannot have, beyond those that none can. */
  reserved?: string[];
  plan(name: CodeName): ScaffoldPlan;
}
