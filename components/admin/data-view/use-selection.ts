import { useRef, useState } from "react";
import type { ListScope } from "@/lib/core/paging";
import type { Selected } from "./definition";

export interface RowSelection extends Selected {
  /** Whether it stands for every row that matches, on any page. */
  matching: boolean;
  any: boolean;
  page: boolean | "indeterminate";
  has(id: string): boolean;
  /** With `range`, also every row between this one and the last that was toggled. */
  toggle(id: string, range: boolean): void;
  togglePage(): void;
  selectMatching(): void;
}

const NONE: ReadonlySet<string> = new Set();

/** Lasts across pages and sorts, and ends when the search or a filter changes what it would mean. */
export function useSelection(pageIds: string[], scope: ListScope, total: number | null): RowSelection {
  const narrowing = JSON.stringify([scope.search, scope.filter]);
  const nothing = { narrowing, matching: false, ids: NONE };
  // When `matching`, the ids are the exceptions.
  const [state, setState] = useState(nothing);
  if (state.narrowing !== narrowing) setState(nothing);
  const { matching, ids } = state;
  const anchor = useRef("");
  const has = (id: string): boolean => ids.has(id) !== matching;
  const ticked = pageIds.filter(has).length;
  const count = !matching ? ids.size : total === null ? null : Math.max(0, total - ids.size);

  function set(changed: string[], selected: boolean): void {
    const next = new Set(ids);
    for (const id of changed) next[selected === matching ? "delete" : "add"](id);
    setState({ ...state, ids: next });
  }

  return {
    selection: matching ? { matching: scope, except: [...ids] } : { ids: [...ids] },
    count,
    matching,
    any: count !== 0,
    page: ticked > 0 && (ticked === pageIds.length || "indeterminate"),
    has,
    toggle(id, range) {
      const [from, to] = [pageIds.indexOf(anchor.current), pageIds.indexOf(id)];
      set(range && from >= 0 ? pageIds.slice(Math.min(from, to), Math.max(from, to) + 1) : [id], !has(id));
      anchor.current = id;
    },
    togglePage: () =>
      matching && ticked === pageIds.length ? setState(nothing) : set(pageIds, ticked < pageIds.length),
    selectMatching: () => setState({ ...nothing, matching: true }),
    clear: () => setState(nothing),
  };
}
