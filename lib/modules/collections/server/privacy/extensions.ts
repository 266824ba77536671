import type { Actor } from "@/lib/core/actor";
import type { StoredRecord } from "../storage/records";

/** Rules in code, named by a field's `privacy.rule`. Blueprints store the names: add, never rename. */
export const revealRules: Record<string, (actor: Actor, record: StoredRecord) => boolean> = {
  creator: (actor, record) => record.creator_id === actor.id,
};

/** Masks in code, named by a field's `privacy.mask`. Each gets the value's graphemes, and should leave a star. */
export const codeMasks: Record<string, (graphemes: string[]) => string> = {
  initials: (graphemes) =>
    graphemes
      .filter((grapheme, index) => grapheme.trim() && !graphemes[index - 1]?.trim())
      .map((initial) => `${graphemes.length > 3 ? initial : ""}***`)
      .join(" "),
};
