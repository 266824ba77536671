import type { Option } from "@/components/ui/select";
import { COLLECTION_SOURCE, type SourceInfo } from "@/lib/modules/cards/schema";

type Choice = Pick<SourceInfo, "source" | "collection">;

/** A source as one value for a select, since a collection's key may be another source's name. */
export function sourceValue({ source, collection }: Choice): string {
  return `${source}:${collection ?? ""}`;
}

export function sourceOf(value: string): Choice {
  const [source = COLLECTION_SOURCE, collection] = value.split(":");
  return { source, collection: collection || null };
}

export function sourceOptions(sources: SourceInfo[]): Option[] {
  return sources.map((source) => ({ value: sourceValue(source), label: source.name }));
}
