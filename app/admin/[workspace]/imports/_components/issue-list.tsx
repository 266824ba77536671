"use client";

import { CircleAlert, ImageOff, TriangleAlert } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Issue, IssueKind } from "@/lib/modules/imports/schema";

const ICONS: Record<IssueKind, ReactNode> = {
  error: <CircleAlert aria-hidden className="mt-0.5 text-danger" />,
  warning: <TriangleAlert aria-hidden className="mt-0.5 text-warning" />,
  person_without_photo: <ImageOff aria-hidden className="mt-0.5 text-muted" />,
  unused_photo: <ImageOff aria-hidden className="mt-0.5 text-muted" />,
};

export interface ListedIssue extends Issue {
  record?: { title: string; href: string };
}

export function IssueList({ issues }: { issues: ListedIssue[] }): ReactNode {
  const t = useTranslations("imports.report");
  return (
    <ul className="divide-y">
      {issues.map(({ kind, row, column, message, record }, i) => (
        <li key={i} className="flex gap-2.5 px-4 py-2.5">
          {ICONS[kind]}
          <div className="flex min-w-0 flex-1 flex-wrap gap-x-4">
            {row !== null && (
              <span className="w-56 max-w-full truncate">
                <span className="font-medium tabular-nums">{t("row", { row })}</span>
                {column && (
                  <span className="ms-2 text-muted">
                    <bdi>{column}</bdi>
                  </span>
                )}
              </span>
            )}
            <span className="min-w-0 flex-1 basis-64 wrap-anywhere">{message}</span>
            {record && (
              <Link
                href={record.href}
                dir="auto"
                className="max-w-56 truncate rounded-sm text-accent-text hover:underline"
              >
                {record.title}
              </Link>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}
