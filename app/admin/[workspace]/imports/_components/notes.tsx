"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";

/** What was guessed or passed over in the file as a whole. */
export function Notes({ notes }: { notes: string[] }): ReactNode {
  const t = useTranslations("imports");
  if (!notes.length) return null;
  return (
    <Alert tone="warning" title={t("notes_title")}>
      <ul className="mt-1 flex flex-col gap-1">
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </Alert>
  );
}
