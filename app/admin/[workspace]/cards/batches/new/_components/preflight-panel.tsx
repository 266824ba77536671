"use client";

import { ChevronRight, CircleAlert, CircleCheck, ExternalLink, TriangleAlert } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Card, CardBody, CardFooter, CardHeader } from "@/components/ui/card";
import { Progress } from "@/components/ui/progress";
import { type Preflight, PROBLEM_KINDS } from "@/lib/modules/cards/schema";
import type { Holder } from "./preview-panel";
import type { PreflightState } from "./use-preflight";

const LISTED = 200;

function ProblemGroup({
  problems,
  onShow,
}: {
  problems: Preflight["problems"];
  onShow(holder: Holder): void;
}): ReactNode {
  const t = useTranslations("batches.preflight");
  const format = useFormatter();
  const { href } = useWorkspace();
  const [first] = problems;
  if (!first) return null;
  return (
    <details className="group border-t">
      <summary className="flex h-row cursor-pointer list-none items-center gap-2.5 px-4 hover:bg-subtle">
        {first.blocking ? (
          <CircleAlert aria-hidden className="text-danger" />
        ) : (
          <TriangleAlert aria-hidden className="text-warning" />
        )}
        <span className="min-w-0 flex-1 truncate font-medium">{t(`kinds.${first.kind}`)}</span>
        <Badge tone={first.blocking ? "danger" : "warning"}>{format.number(problems.length)}</Badge>
        <ChevronRight aria-hidden className="text-muted group-open:rotate-90 rtl:not-group-open:rotate-180" />
      </summary>
      <ul className="max-h-56 overflow-y-auto pb-2">
        {problems.slice(0, LISTED).map((problem, index) => {
          const label = problem.label || t("unnamed");
          return (
            <li key={index} className="flex items-center gap-2 ps-10.5 pe-3 hover:bg-subtle">
              <button
                type="button"
                title={t("show", { label })}
                onClick={() => onShow(problem)}
                className="min-w-0 flex-1 py-1.5 text-start"
              >
                <span className="me-2 font-medium">
                  <bdi>{label}</bdi>
                </span>{" "}
                <span className="text-muted">{problem.message}</span>
              </button>
              {problem.path && (
                <a
                  href={href(problem.path)}
                  target="_blank"
                  rel="noreferrer"
                  aria-label={t("open", { label })}
                  className="rounded-sm p-1.5 text-muted hover:text-text"
                >
                  <ExternalLink aria-hidden />
                </a>
              )}
            </li>
          );
        })}
        {problems.length > LISTED && (
          <li className="py-1.5 ps-10.5 text-muted">{t("more", { count: problems.length - LISTED })}</li>
        )}
      </ul>
    </details>
  );
}

function Verdict({ report }: { report?: Preflight }): ReactNode {
  const t = useTranslations("batches.preflight");
  if (!report || report.next_offset !== null) {
    return (
      <>
        <p className="text-muted">{t("checking")}</p>
        <Progress label={t("checking")} value={report?.next_offset ?? null} max={report?.total ?? 1} />
      </>
    );
  }
  const { ready_count: ready, blocked_count: blocked, problems } = report;
  if (problems.length) return <p>{t("summary", { ready, blocked })}</p>;
  if (!ready) return <p>{t("none")}</p>;
  return (
    <p className="flex items-center gap-2.5">
      <CircleCheck aria-hidden className="text-success" />
      {t("clear", { count: ready })}
    </p>
  );
}

export function PreflightPanel({
  report,
  error,
  onShow,
  children,
}: PreflightState & { onShow(holder: Holder): void; children: ReactNode }): ReactNode {
  const t = useTranslations("batches.preflight");
  return (
    <Card>
      <CardHeader title={t("title")} />
      <CardBody aria-live="polite" className="flex flex-col gap-3">
        {error ? <Alert tone="danger">{error}</Alert> : <Verdict report={report} />}
        {report?.warnings.map((warning) => (
          <Alert key={warning} tone="warning">
            {warning}
          </Alert>
        ))}
      </CardBody>
      {PROBLEM_KINDS.map((kind) => (
        <ProblemGroup
          key={kind}
          problems={report?.problems.filter((problem) => problem.kind === kind) ?? []}
          onShow={onShow}
        />
      ))}
      <CardFooter>{children}</CardFooter>
    </Card>
  );
}
