"use client";

import { Database, Hammer, Plus } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateTime } from "@/components/admin/date-time";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Menu, MenuItem } from "@/components/ui/menu";
import { Table, Td, Th } from "@/components/ui/table";
import type { Revision } from "@/lib/modules/architect/schema";
import type { Collection } from "@/lib/modules/collections/schema";

export function StatusBadge({ status }: Pick<Revision, "status">): ReactNode {
  const t = useTranslations("architect.status");
  return (
    <Badge dot tone={status === "generated" ? "success" : "neutral"}>
      {t(status)}
    </Badge>
  );
}

export function StartButtons({ collections }: { collections: Pick<Collection, "key" | "name">[] }): ReactNode {
  const t = useTranslations("architect.list");
  const localise = useLocalise();
  const { href } = useWorkspace();
  return (
    <>
      {collections.length > 0 && (
        <Menu align="end" trigger={<Button icon={<Database />}>{t("from_collection")}</Button>}>
          {collections.map(({ key, name }) => (
            <MenuItem key={key} href={href(`/architect/new?collection=${encodeURIComponent(key)}`)}>
              <bdi>{localise(name)}</bdi>
            </MenuItem>
          ))}
        </Menu>
      )}
      <ButtonLink variant="primary" icon={<Plus />} href={href("/architect/new")}>
        {t("new")}
      </ButtonLink>
    </>
  );
}

export function BlueprintList({ revisions }: { revisions: Revision[] }): ReactNode {
  const t = useTranslations("architect.list");
  const { href } = useWorkspace();
  if (!revisions.length) {
    return (
      <Card>
        <EmptyState
          icon={<Hammer />}
          title={t("empty")}
          description={t("empty_body")}
          action={<StartButtons collections={[]} />}
        />
      </Card>
    );
  }
  return (
    <Card>
      <Table>
        <thead>
          <tr>
            {(["resource", "status", "revision", "generated"] as const).map((heading) => (
              <Th key={heading}>{t(heading)}</Th>
            ))}
          </tr>
        </thead>
        <tbody className="whitespace-nowrap">
          {revisions.map(({ blueprint: { table }, status, number, created_at }) => (
            <tr key={table}>
              <Td>
                <Link href={href(`/architect/${table}`)} className="font-mono font-medium hover:underline">
                  {table}
                </Link>
              </Td>
              <Td>
                <StatusBadge status={status} />
              </Td>
              <Td className="tabular-nums">{number}</Td>
              <Td>
                <DateTime value={created_at} />
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
