import { ArrowLeft } from "lucide-react";
import { notFound } from "next/navigation";
import { getFormatter, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/app/_server/page";
import { requireSession } from "@/app/_server/session";
import { Page, PageHeader } from "@/components/admin/page";
import { ButtonLink } from "@/components/ui/button";
import { Stat } from "@/components/ui/stat";
import { listQuerySchema } from "@/lib/core/paging";
import { checkDependencies } from "@/lib/platform/health";
import { countUnfinishedJobs, FAILED_JOBS_SHOWN, listFailedJobs } from "@/lib/platform/operator/jobs";
import { listWorkspaces } from "@/lib/platform/operator/workspaces";
import { quotasFrom } from "@/lib/platform/quota-settings";
import { FailedJobs } from "./_components/failed-jobs";
import { WorkspaceTable } from "./_components/workspace-table";

export const generateMetadata = titled("instance.operator.title");

export default async function OperatorPage({ searchParams }: { searchParams: Promise<object> }): Promise<ReactNode> {
  const { user } = await requireSession("/operator");
  if (!user.operator) notFound();
  const query = listQuerySchema.safeParse(await searchParams).data ?? listQuerySchema.parse({});
  const [t, format, dependencies, unfinished, workspaces, failed] = await Promise.all([
    getTranslations("instance.operator"),
    getFormatter(),
    checkDependencies(),
    countUnfinishedJobs(),
    listWorkspaces(query),
    listFailedJobs(),
  ]);

  function state(answers: boolean | null): ReactNode {
    if (answers === false) return <span className="text-danger">{t("dependencies.down")}</span>;
    return t(answers ? "dependencies.up" : "dependencies.unused");
  }

  return (
    <main>
      <Page>
        <div>
          <ButtonLink href="/admin" variant="ghost" icon={<ArrowLeft className="rtl:rotate-180" />} className="-ms-3">
            {t("back")}
          </ButtonLink>
        </div>
        <PageHeader title={t("title")} />
        <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
          {(["database", "storage", "redis"] as const).map((name) => (
            <Stat key={name} label={t(`dependencies.${name}`)} value={state(dependencies[name])} />
          ))}
          <Stat label={t("queue")} value={format.number(unfinished)} />
        </div>
        <WorkspaceTable {...workspaces} search={query.search ?? ""} defaults={quotasFrom({})} />
        <FailedJobs jobs={failed} most={FAILED_JOBS_SHOWN} />
      </Page>
    </main>
  );
}
