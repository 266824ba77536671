"use client";

import { RotateCcw, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { only, useRecordActions } from "./use-record-actions";
import { type RecordViewProps, useRecordView } from "./use-record-view";

export function TrashList(props: RecordViewProps): ReactNode {
  const t = useTranslations("records.list");
  const view = useRecordView(props, true);
  const { restore, erase } = useRecordActions(props.collection.key);
  const actions = [
    { label: t("restore"), icon: <RotateCcw aria-hidden />, onSelect: restore },
    useWorkspace().can(collectionPermissions.erase) && {
      label: t("erase"),
      icon: <Trash2 aria-hidden />,
      tone: "danger" as const,
      onSelect: erase,
    },
  ];
  return (
    <DataView
      {...view}
      bulkActions={actions}
      rowActions={({ id }) =>
        actions.map((action) => action && { ...action, onSelect: () => action.onSelect(only(id)) })
      }
      empty={{ icon: <Trash2 />, title: t("trash_empty"), body: t("trash_empty_body") }}
    />
  );
}
