"use client";

import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateTime } from "@/components/admin/date-time";
import { useWorkspace } from "@/components/admin/workspace";
import { ButtonLink, IconButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import type { Revision } from "@/lib/modules/architect/schema";
import { StatusBadge } from "./blueprint-list";
import { downloadBlueprint } from "./download-blueprint";

export function RevisionTable({ revisions }: { revisions: Revision[] }): ReactNode {
  const t = useTranslations("architect");
  const { href } = useWorkspace();
  return (
    <Card>
      <Table>
        <thead>
          <tr>
            <Th>{t("list.revision")}</Th>
            <Th>{t("list.generated")}</Th>
            <Th>{t("resource.columns")}</Th>
            <Th colSpan={2}>{t("resource.migration")}</Th>
          </tr>
        </thead>
        <tbody className="whitespace-nowrap">
          {revisions.map(({ number, created_at, status, migration, blueprint }) => (
            <tr key={number}>
              <Td className="tabular-nums">{number}</Td>
              <Td>
                <DateTime value={created_at} />
              </Td>
              <Td>
                {status === "generated" ? (
                  <bdi className="block max-w-64 truncate font-mono text-xs">
                    {blueprint.columns.map(({ name }) => name).join(", ")}
                  </bdi>
                ) : (
                  <StatusBadge status={status} />
                )}
              </Td>
              <Td className="font-mono text-xs">{migration ?? "—"}</Td>
              <Td>
                <div className="flex justify-end gap-1">
                  <IconButton size="sm" label={t("resource.download")} onClick={() => downloadBlueprint(blueprint)}>
                    <Download />
                  </IconButton>
                  <ButtonLink
                    size="sm"
                    aria-label={t("resource.load_revision", { number: String(number) })}
                    href={href(`/architect/${blueprint.table}/edit?revision=${number}`)}
                  >
                    {t("resource.load")}
                  </ButtonLink>
                </div>
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
