import type { Failure } from "@/lib/core/errors";
import type { FilterOption } from "@/lib/core/paging";
import { useApi } from "../use-api";
import type { Filter, Identified } from "./definition";
import type { View } from "./use-view";

export interface FilterControl {
  filter: Filter;
  chosen: string[];
  /** Where its options come from, under the list's present search and filters. */
  optionsUrl: string;
  choose(values: string[]): void;
}

export function filterControl<Row extends Identified>(view: View<Row>, filter: Filter): FilterControl {
  const { scope, setScope } = view.url;
  const { source, optionsPath = `${source}/options` } = view.definition;
  return {
    filter,
    chosen: Object.hasOwn(scope.filter, filter.key) ? (scope.filter[filter.key] ?? []) : [],
    optionsUrl: `${optionsPath}/${encodeURIComponent(filter.key)}?${view.params({ ...scope, sort: undefined })}`,
    choose: (values) => setScope({ filter: { ...scope.filter, [filter.key]: values } }),
  };
}

export type ShownOption = Omit<FilterOption, "count"> & { count?: number };

/** Undefined while loading. A lazy filter loads nothing until there is text to look for or a choice to name. */
export function useFilterOptions(
  { filter, chosen, optionsUrl }: FilterControl,
  text = "",
): { options?: ShownOption[]; error?: Failure } {
  const idle = filter.lazy && !text && !chosen.length;
  const url = text ? `${optionsUrl}&q=${encodeURIComponent(text)}` : optionsUrl;
  const { data, error } = useApi<FilterOption[]>(filter.options || idle ? null : url);
  if (filter.options)
    return { options: filter.options.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())) };
  if (filter.lazy && !text) return { options: idle ? [] : data?.filter(({ value }) => chosen.includes(value)), error };
  return { options: data, error };
}
