"use client";

import { Ban, History, Printer, RotateCcw, Tickets } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Column, DataView, type Selected } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Code as Copyable } from "@/components/ui/copy";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { type Code, supportPath } from "@/lib/modules/campaigns/schema";
import { CodeBadge, Count, Rules } from "../../_components/badges";
import { disableCodes, enableCodes } from "../../actions";
import { AddCodes } from "./add-codes";
import { usePrintVouchers } from "./use-print-vouchers";

export function CodeList({ campaignId: id }: { campaignId: string }): ReactNode {
  const t = useTranslations("campaigns.codes");
  const { can, href } = useWorkspace();
  const disable = useAction(disableCodes, { success: ({ count }) => t("disabled", { count }) });
  const enable = useAction(enableCodes, { success: ({ count }) => t("enabled", { count }) });
  const print = usePrintVouchers(id);
  const mayWrite = can(campaignPermissions.writeCodes);

  function disableSelected({ selection, count, clear }: Selected): unknown {
    const title = t("disable_title", { count: count ?? 0 });
    const confirm = { title, body: t("disable_body"), confirmLabel: t("disable"), tone: "danger" } as const;
    return disable.run({ id, selection }, { confirm, onSuccess: clear });
  }

  const columns: Column<Code>[] = [
    { key: "code", label: t("code"), sortable: true, cell: (row) => <Copyable value={row.code} /> },
    { key: "status", label: t("state"), cell: (row) => <CodeBadge status={row.status} /> },
    { key: "max_uses", label: t("rules"), cell: (row) => <Rules {...row} /> },
    { key: "uses", label: t("uses"), align: "end", cell: (row) => <Count value={row.uses} /> },
    {
      key: "redeemed_at",
      label: t("redeemed_at"),
      sortable: true,
      cell: (row) => <DateTime value={row.redeemed_at} />,
    },
  ];

  return (
    <DataView<Code>
      id="codes"
      source={`/campaigns/${id}/codes`}
      exportPath={can(campaignPermissions.exportCodes) ? `/campaigns/${id}/codes/export` : undefined}
      label={t("title")}
      title={(row) => row.code}
      columns={columns}
      filters={[
        { key: "status", label: t("state") },
        { key: "batch", label: t("batch") },
        { key: "reusable", label: t("reusable") },
      ]}
      rowActions={(row) => {
        const input = { id, selection: { ids: [row.id] } };
        return [
          { label: t("history"), icon: <History />, href: href(supportPath(row.code)) },
          mayWrite &&
            !row.disabled_at && {
              label: t("disable"),
              icon: <Ban />,
              tone: "danger",
              onSelect: () => disable.run(input),
            },
          mayWrite &&
            row.disabled_at !== null && { label: t("enable"), icon: <RotateCcw />, onSelect: () => enable.run(input) },
        ];
      }}
      toolbar={({ scope, total }) =>
        print &&
        total !== 0 && (
          <Button icon={<Printer />} onClick={() => void print({ matching: scope, except: [] })}>
            {t("print")}
          </Button>
        )
      }
      bulkActions={[
        print && { label: t("print"), icon: <Printer />, onSelect: ({ selection }) => print(selection) },
        mayWrite && {
          label: t("enable"),
          icon: <RotateCcw />,
          onSelect: ({ selection, clear }) => enable.run({ id, selection }, { onSuccess: clear }),
        },
        mayWrite && { label: t("disable"), icon: <Ban />, tone: "danger", onSelect: disableSelected },
      ]}
      empty={{
        icon: <Tickets />,
        title: t("empty_title"),
        body: t("empty_body"),
        action: mayWrite && <AddCodes campaignId={id} alone />,
      }}
    />
  );
}
