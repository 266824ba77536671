"use client";

import { Mail, Pencil, Printer, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { DataView, type Selected } from "@/components/admin/data-view";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { ButtonLink } from "@/components/ui/button";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { printCardsPath } from "@/lib/modules/cards/schema";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { exportPermissions } from "@/lib/modules/exports/manifest";
import { mailingPermissions } from "@/lib/modules/mailings/manifest";
import { sendEmailPath } from "@/lib/modules/mailings/schema";
import { BulkEdit } from "./bulk-edit";
import { AddRecords } from "./collection-frame";
import { only, useRecordActions } from "./use-record-actions";
import { type RecordViewProps, useRecordView } from "./use-record-view";

export function RecordList(props: RecordViewProps): ReactNode {
  const t = useTranslations("records");
  const mailings = useTranslations("mailings");
  const router = useRouter();
  const { can, href } = useWorkspace();
  const { collection } = props;
  const { key } = collection;
  const view = useRecordView(props);
  const { trash } = useRecordActions(key);
  const [editing, setEditing] = useState<Selected>();

  const edit = can(collectionPermissions.write) && { label: t("list.edit"), icon: <Pencil aria-hidden /> };
  const print = can(cardPermissions.print) && {
    label: t("list.print"),
    icon: <Printer aria-hidden />,
  };
  const email = can(mailingPermissions.send) && { label: mailings("action"), icon: <Mail aria-hidden /> };
  const remove = can(collectionPermissions.delete) && {
    label: t("list.trash"),
    icon: <Trash2 aria-hidden />,
    tone: "danger" as const,
  };

  return (
    <>
      <DataView
        {...view}
        exportPath={can(exportPermissions.records) ? collectionPath(key, "export") : undefined}
        toolbar={({ scope }) =>
          print && (
            <ButtonLink
              variant="ghost"
              className="px-2"
              icon={print.icon}
              href={href(printCardsPath({ collection: key, selection: { matching: scope, except: [] } }))}
            >
              <span className="max-sm:sr-only">{print.label}</span>
            </ButtonLink>
          )
        }
        rowActions={
          edit || print || email || remove
            ? ({ id }) => [
                edit && { ...edit, href: href(collectionPath(key, id, "edit")) },
                print && {
                  ...print,
                  label: t("view.print"),
                  href: href(printCardsPath({ collection: key, selection: { ids: [id] } })),
                },
                email && { ...email, href: href(sendEmailPath(key, { ids: [id] })) },
                remove && { ...remove, onSelect: () => trash(only(id)) },
              ]
            : undefined
        }
        bulkActions={[
          edit && { ...edit, onSelect: setEditing },
          print && {
            ...print,
            onSelect: ({ selection }) => router.push(href(printCardsPath({ collection: key, selection }))),
          },
          email && { ...email, onSelect: ({ selection }) => router.push(href(sendEmailPath(key, selection))) },
          remove && { ...remove, onSelect: trash },
        ]}
        empty={{
          icon: collection.icon ?? "database",
          title: t("list.empty"),
          body: edit && t("list.empty_body"),
          action: <AddRecords collection={collection} />,
        }}
      />
      {editing && <BulkEdit collection={collection} selected={editing} onClose={() => setEditing(undefined)} />}
    </>
  );
}
