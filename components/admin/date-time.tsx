"use client";

import { useFormatter, useNow, useTranslations } from "next-intl";
import type { ReactNode } from "react";

const FORMATS = {
  datetime: { dateStyle: "medium", timeStyle: "short" },
  date: { dateStyle: "medium" },
  time: { timeStyle: "short" },
} as const;
const IN_FULL = { dateStyle: "full", timeStyle: "long" } as const;

const MINUTE_MS = 60_000;
const WEEK_MS = 7 * 24 * 60 * MINUTE_MS;

interface TimeProps {
  value: string | Date | null | undefined;
  className?: string;
}

/** An instant in the workspace's time zone. A bare date is the same day everywhere. */
export function DateTime({
  value,
  format = "datetime",
  className,
}: TimeProps & { format?: keyof typeof FORMATS }): ReactNode {
  const formatter = useFormatter();
  if (!value) return null;
  const date = new Date(value);
  if (Number.isNaN(date.getTime())) return String(value);
  const bare = typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value);
  return (
    // The server's and the browser's Unicode data can differ in their spaces.
    <time
      suppressHydrationWarning
      dateTime={bare ? value : date.toISOString()}
      title={bare ? undefined : formatter.dateTime(date, IN_FULL)}
      className={className}
    >
      {formatter.dateTime(date, bare ? { ...FORMATS.date, timeZone: "UTC" } : FORMATS[format])}
    </time>
  );
}

/** "5 minutes ago" within a week of now, and the date beyond it. */
export function RelativeTime({ value, className }: TimeProps): ReactNode {
  const t = useTranslations("admin.time");
  const formatter = useFormatter();
  const now = useNow({ updateInterval: MINUTE_MS / 2 });
  if (!value) return null;
  const date = new Date(value);
  const distance = Math.abs(now.getTime() - date.getTime());
  if (!(distance < WEEK_MS)) return <DateTime value={value} format="date" className={className} />;
  return (
    <time
      suppressHydrationWarning
      dateTime={date.toISOString()}
      title={formatter.dateTime(date, IN_FULL)}
      className={className}
    >
      {distance < MINUTE_MS ? t("now") : formatter.relativeTime(date, now)}
    </time>
  );
}
