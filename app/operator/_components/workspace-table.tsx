import { Search } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Section } from "@/components/admin/page";
import { QuotaUse } from "@/components/admin/quota-use";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Input } from "@/components/ui/input";
import { Table, Td, Th } from "@/components/ui/table";
import type { Page } from "@/lib/core/paging";
import { type Quotas, usageSchema } from "@/lib/core/quotas";
import type { WorkspaceSummary } from "@/lib/platform/operator/workspaces";
import { WorkspaceActions } from "./workspace-actions";

const MEASURED = usageSchema.keyof().options;

interface WorkspaceTableProps extends Page<WorkspaceSummary> {
  search: string;
  defaults: Quotas;
}

export function WorkspaceTable({ data, meta, search, defaults }: WorkspaceTableProps): ReactNode {
  const t = useTranslations("instance.operator.workspaces");
  const quota = useTranslations("instance.quotas.names");
  const format = useFormatter();
  const [page, pages] = [meta.current_page, meta.last_page ?? 1];
  const pageHref = (number: number): string => `/operator?${new URLSearchParams({ search, page: String(number) })}`;

  return (
    <Section title={t("title")}>
      <Card className="divide-y">
        <form role="search" className="p-3 md:max-w-sm md:border-b-0">
          <Input
            type="search"
            name="search"
            maxLength={200}
            defaultValue={search}
            aria-label={t("search")}
            placeholder={t("search")}
            leading={<Search aria-hidden />}
          />
        </form>
        {data.length === 0 ? (
          <p className="p-4 text-muted">{t("none")}</p>
        ) : (
          <Table>
            <thead>
              <tr>
                <Th>{t("name")}</Th>
                <Th>{t("state")}</Th>
                <Th>{t("members")}</Th>
                {MEASURED.map((name) => (
                  <Th key={name}>{quota(name)}</Th>
                ))}
                <Td className="h-9" />
              </tr>
            </thead>
            <tbody>
              {data.map((workspace) => (
                <tr key={workspace.slug}>
                  <Td className="min-w-40">
                    <bdi className="font-medium">{workspace.name}</bdi>
                    <div className="text-xs text-muted">{workspace.slug}</div>
                  </Td>
                  <Td>
                    <Badge dot tone={workspace.suspended ? "danger" : "success"}>
                      {t(workspace.suspended ? "suspended" : "active")}
                    </Badge>
                  </Td>
                  <Td className="tabular-nums">{format.number(workspace.members)}</Td>
                  {MEASURED.map((name) => (
                    <Td key={name}>
                      <QuotaUse label={quota(name)} used={workspace.used[name]} limit={workspace.quotas[name]} />
                    </Td>
                  ))}
                  <Td>
                    <WorkspaceActions workspace={workspace} defaults={defaults} />
                  </Td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
        {pages > 1 && (
          <div className="flex items-center gap-2 px-4 py-3">
            <span className="me-auto text-muted">{t("page", { page, pages })}</span>
            {page > 1 && <ButtonLink href={pageHref(page - 1)}>{t("previous")}</ButtonLink>}
            {page < pages && <ButtonLink href={pageHref(page + 1)}>{t("next")}</ButtonLink>}
          </div>
        )}
      </Card>
    </Section>
  );
}
