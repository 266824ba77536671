"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { upload } from "@/components/admin/api";
import { Section } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { DropZone } from "@/components/ui/drop-zone";
import { Spinner } from "@/components/ui/spinner";
import type { Result } from "@/lib/core/errors";
import { type ImportProblem, type ImportReport, MAX_FILE_MEGABYTES } from "@/lib/modules/calendar/schema";

export function Problems({ title, problems }: { title: string; problems: ImportProblem[] }): ReactNode {
  const t = useTranslations("calendar");
  if (!problems.length) return null;
  return (
    <Alert tone="warning" title={title}>
      <ul tabIndex={0} aria-label={title} className="max-h-48 overflow-y-auto">
        {problems.map((problem, index) => (
          <li key={index}>
            {problem.line
              ? t("import.problem", { ...problem, title: problem.title || t("untitled") })
              : problem.message}
          </li>
        ))}
      </ul>
    </Alert>
  );
}

export function ImportCard({ calendarId }: { calendarId: string }): ReactNode {
  const t = useTranslations("calendar.import");
  const router = useRouter();
  const { workspace, href } = useWorkspace();
  const [working, setWorking] = useState<string | null>(null);
  const [result, setResult] = useState<Result<ImportReport> | null>(null);

  async function send([file]: File[]): Promise<void> {
    if (!file) return;
    setResult(null);
    setWorking(file.name);
    setResult(await upload<ImportReport>(workspace.slug, `/calendars/${calendarId}/import`, { file }));
    setWorking(null);
    router.refresh();
  }

  const report = result?.ok ? result.data : null;
  return (
    <Section title={t("title")} description={t("description")}>
      <DropZone
        label={working ? t("working", { name: working }) : t("drop")}
        hint={t("drop_hint", { megabytes: MAX_FILE_MEGABYTES })}
        icon={working ? <Spinner /> : undefined}
        accept=".ics,.ical,.ifb,text/calendar"
        disabled={working !== null}
        onFiles={send}
      />
      {result && !result.ok && <Alert tone="danger">{result.message}</Alert>}
      {report && (
        <>
          <Alert
            tone="success"
            title={t("result", { created: report.created, updated: report.updated, unchanged: report.unchanged })}
            action={
              <ButtonLink size="sm" href={href(`/calendars/${calendarId}`)}>
                {t("see")}
              </ButtonLink>
            }
          />
          <Problems title={t("rejected", { count: report.rejected })} problems={report.errors} />
          <Problems title={t("warnings")} problems={report.warnings} />
        </>
      )}
    </Section>
  );
}
