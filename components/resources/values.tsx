"use client";

import Link from "next/link";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateTime } from "@/components/admin/date-time";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { FileImage } from "@/components/files/file-image";
import { Badge } from "@/components/ui/badge";
import { cn } from "@/components/ui/cn";
import type { Choices } from "@/lib/core/columns";

// How a generated module shows each type of column. `compact` keeps a value to one line, as in a table.

interface ValueProps<T> {
  value: T | null;
  compact?: boolean;
}

const BLANK = <span className="text-muted">—</span>;

function fit(compact?: boolean): string {
  return compact ? "block w-fit max-w-[min(18rem,100%)] truncate" : "wrap-anywhere whitespace-pre-wrap";
}

export function TextValue({ value, compact }: ValueProps<string>): ReactNode {
  return value ? <bdi className={fit(compact)}>{value}</bdi> : BLANK;
}

export function NumberValue({ value }: ValueProps<number>): ReactNode {
  const format = useFormatter();
  if (value === null) return BLANK;
  // A year or a number on a badge reads wrongly with a separator.
  const options = { useGrouping: Math.abs(value) >= 10_000, maximumFractionDigits: 20 };
  return <span className="tabular-nums">{format.number(value, options)}</span>;
}

export function FlagValue({ value }: ValueProps<boolean>): ReactNode {
  const t = useTranslations("views.filter");
  return value === null ? BLANK : t(value ? "yes" : "no");
}

export function DateValue({ value }: ValueProps<string>): ReactNode {
  return value ? <DateTime value={value} /> : BLANK;
}

export function ChoiceValue<V extends string>({ value, choices }: ValueProps<V> & { choices: Choices<V> }): ReactNode {
  const t = useTranslations();
  return value === null ? BLANK : <Badge>{t((choices as Choices)[value] as Choices[string])}</Badge>;
}

export function JsonValue({ value, compact }: ValueProps<unknown>): ReactNode {
  if (value === null) return BLANK;
  return (
    <code dir="ltr" className={cn("block font-mono text-xs", fit(compact))}>
      {JSON.stringify(value, null, compact ? 0 : 2)}
    </code>
  );
}

export function PictureValue({ value, compact }: ValueProps<string>): ReactNode {
  const style = compact ? "-my-1 size-8 max-w-none rounded-md object-cover" : "max-h-48 w-auto max-w-full rounded-lg";
  return value ? <FileImage id={value} size={compact ? "thumb" : "small"} className={cn("border", style)} /> : BLANK;
}

/** `path` is the related rows' list. */
export function RelationValue({
  value,
  label,
  path,
  compact,
}: ValueProps<string | number> & { label?: string; path: string }): ReactNode {
  const t = useTranslations("architect.fields");
  const { href } = useWorkspace();
  if (value === null) return BLANK;
  const style = "underline decoration-border-strong underline-offset-2 hover:decoration-current";
  return (
    <Link href={href(`${path}/${value}`)} prefetch={false} dir="auto" className={cn(style, fit(compact))}>
      {label ?? t("untitled")}
    </Link>
  );
}

/** A member, or a record of `collection`. It has no label when it is in the trash, or the reader may not see it. */
export function LinkValue({
  collection,
  ...shown
}: ValueProps<string> & { label?: string; collection?: string }): ReactNode {
  const t = useTranslations("architect.fields");
  const { value, label, compact } = shown;
  if (value === null) return BLANK;
  if (!label) return <span className="text-muted">{t("unavailable")}</span>;
  return collection ? (
    <RelationValue {...shown} path={collectionPath(collection)} />
  ) : (
    <TextValue value={label} compact={compact} />
  );
}
