"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { RelativeTime } from "@/components/admin/date-time";
import { Section } from "@/components/admin/page";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import type { FailedJob } from "@/lib/platform/operator/jobs";
import { dismiss, retry } from "../actions";

export function FailedJobs({ jobs, most }: { jobs: FailedJob[]; most: number }): ReactNode {
  const t = useTranslations("instance.operator.jobs");
  const workspaceHeading = useTranslations("instance.operator.workspaces")("name");
  return (
    <Section title={t("title")} description={t("description", { max: most })}>
      <Card>
        {jobs.length === 0 ? (
          <p className="p-4 text-muted">{t("none")}</p>
        ) : (
          <Table>
            <thead>
              <tr>
                <Th>{t("job")}</Th>
                <Th>{workspaceHeading}</Th>
                <Th>{t("when")}</Th>
                <Th>{t("reason")}</Th>
                <Td className="h-9" />
              </tr>
            </thead>
            <tbody>
              {jobs.map(({ id, name, workspace, failed_at, error }) => (
                <tr key={id}>
                  <Td className="font-mono text-xs">{name}</Td>
                  <Td>{workspace}</Td>
                  <Td className="whitespace-nowrap">
                    <RelativeTime value={failed_at} />
                  </Td>
                  <Td dir="auto" className="min-w-64">
                    {error}
                  </Td>
                  <Td>
                    <div className="flex justify-end gap-2">
                      <ActionButton size="sm" action={() => retry({ id })} input={null} success={t("retried")}>
                        {t("retry")}
                      </ActionButton>
                      <ActionButton size="sm" variant="ghost" action={() => dismiss({ id })} input={null}>
                        {t("dismiss")}
                      </ActionButton>
                    </div>
                  </Td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
      </Card>
    </Section>
  );
}
