import type { MessageKey } from "@/lib/core/messages";
import type { Selection } from "@/lib/core/paging";
import type { Permission } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { singleton } from "@/lib/platform/singleton";
import type { SourceField } from "../../shared/source";

export interface SourceRow {
  id: string;
  /** What to call the row. Never a private value. */
  label: string;
  /** By field id: text, an ISO date, or an image's file id. An empty field is absent or "". */
  values: Record<string, string | undefined>;
}

/** Something that cards can be printed from. */
export interface CardSource {
  /** Stored in templates, so it never changes. */
  key: string;
  label: MessageKey;
  /** Needed to see or print its rows. */
  permission: Permission;
  /** Whether its cards get a serial and a check page. */
  issuesCards: boolean;
  fields(context: Context): SourceField[] | Promise<SourceField[]>;
  /**
   * The ids of the rows that exist: in the order of `ids`, or of `matching.sort`. With `among`, the caller wants
   * only the order of those rows, which matters to a source that is too large to list whole.
   */
  select(context: Context, selection: Selection, among?: string[]): Promise<string[]>;
  /** Those of the rows that exist. Private values are masked unless `reveal` is set. */
  read(context: Context, ids: string[], fieldIds: string[], reveal: boolean): Promise<SourceRow[]>;
  /** A row's own screen, below `/admin/{workspace}`. */
  pathOf?(rowId: string): string;
}

export const registeredSources = singleton("cards.sources", () => new Map<string, CardSource>());

/** Lets a module that cards cannot import supply rows. Call it as that module's `server/index.ts` loads. */
export function registerCardSource(source: CardSource): void {
  registeredSources().set(source.key, source);
}
