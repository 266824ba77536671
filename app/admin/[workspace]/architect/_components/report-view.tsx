import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LoadError } from "@/components/admin/states";
import { Alert } from "@/components/ui/alert";
import { Badge, type Tone } from "@/components/ui/badge";
import { Card, CardHeader } from "@/components/ui/card";
import { Spinner } from "@/components/ui/spinner";
import type { Result } from "@/lib/core/errors";
import type { Report } from "@/lib/modules/architect/schema";
import { FileDiff } from "./file-diff";

export function Sentences({ tone, title, items }: { tone: Tone; title: string; items: string[] }): ReactNode {
  if (!items.length) return null;
  return (
    <Alert tone={tone} title={title}>
      <ul className="grid gap-1">
        {items.map((text, index) => (
          <li key={index} className="wrap-anywhere whitespace-pre-wrap">
            {text}
          </li>
        ))}
      </ul>
    </Alert>
  );
}

interface ReportViewProps {
  /** Undefined while it is being worked out. */
  result?: Result<Report>;
  onRetry(): void;
  /** Shown below the table's changes. */
  children?: ReactNode;
}

export function ReportView({ result, onRetry, children }: ReportViewProps): ReactNode {
  const t = useTranslations("architect.review");
  if (!result) {
    return (
      <p role="status" className="flex items-center justify-center gap-2 py-16 text-muted">
        <Spinner /> {t("working")}
      </p>
    );
  }
  if (!result.ok) return <LoadError message={result.message} onRetry={onRetry} />;
  const { problems, notes, steps, files } = result.data;
  return (
    <div className="grid grid-cols-1 gap-4">
      <Sentences tone="danger" title={t("problems")} items={problems} />
      <Sentences tone="info" title={t("notes")} items={notes} />
      {steps.length > 0 && (
        <Card>
          <CardHeader title={t("table")} />
          <ul className="divide-y">
            {steps.map(({ text, needs }) => (
              <li key={text} className="flex min-h-9 items-center justify-between gap-2 px-4 py-1.5">
                {text}
                {needs && (
                  <Badge className="shrink-0" tone={needs === "renames" ? "warning" : "danger"}>
                    {t(`needs.${needs}`)}
                  </Badge>
                )}
              </li>
            ))}
          </ul>
          {children}
        </Card>
      )}
      {(files.length > 0 || !problems.length) && (
        <Card className="overflow-hidden">
          <CardHeader title={t("files", { count: files.length })} className={files.length ? "" : "border-b-0"} />
          <ul className="divide-y">
            {files.map((file) => (
              <FileDiff key={file.path} {...file} />
            ))}
          </ul>
        </Card>
      )}
    </div>
  );
}
