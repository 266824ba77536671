import { Check, Minus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import { permissionGroups, type Role } from "@/lib/modules/team/schema";

export function PermissionMatrix({ roles }: { roles: Role[] }): ReactNode {
  const t = useTranslations();
  return (
    <Card className="overflow-hidden">
      <Table className="[&_tbody:not(:last-child)_tr:last-child>*]:border-b">
        <thead>
          <tr>
            <Th>{t("team.roles.permission")}</Th>
            {roles.map(({ id, name }) => (
              <Th key={id} className="max-w-32 truncate text-center">
                <bdi>{name}</bdi>
              </Th>
            ))}
          </tr>
        </thead>
        {permissionGroups.map((group) => (
          <tbody key={group.label}>
            <tr>
              <Th scope="rowgroup" colSpan={roles.length + 1} className="h-8 bg-subtle">
                {t(group.label)}
              </Th>
            </tr>
            {group.permissions.map(({ key, label }) => (
              <tr key={key}>
                <Th scope="row" className="min-w-44 py-1.5 text-sm font-normal whitespace-normal text-text">
                  {t(label)}
                </Th>
                {roles.map(({ id, permissions }) => (
                  <Td key={id} className="h-9">
                    {permissions.includes(key) ? (
                      <Check role="img" aria-label={t("team.audit.yes")} className="mx-auto text-success" />
                    ) : (
                      <Minus role="img" aria-label={t("team.audit.no")} className="mx-auto text-border-strong" />
                    )}
                  </Td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </Table>
    </Card>
  );
}
