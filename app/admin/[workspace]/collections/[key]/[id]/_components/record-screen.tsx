"use client";

import { Ellipsis, Pencil, Printer, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Page, PageHeader } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { RecordCards } from "@/components/cards/record-cards";
import { FieldValue } from "@/components/fields/field-value";
import { own } from "@/components/fields/own";
import { collectionPath } from "@/components/fields/paths";
import { useLocalise } from "@/components/fields/use-formatting";
import { Alert } from "@/components/ui/alert";
import { Button, ButtonLink, IconButton } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { DescriptionList } from "@/components/ui/description-list";
import { Menu, MenuItem } from "@/components/ui/menu";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { printCardsPath } from "@/lib/modules/cards/schema";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import {
  type Collection,
  type CollectionRecord,
  isSynced,
  type RelatedRecords,
} from "@/lib/modules/collections/schema";
import { SyncedMark } from "../../_components/synced-values";
import { only, useRecordActions } from "../../_components/use-record-actions";
import { History } from "./history";
import { Related } from "./related";

interface RecordProps {
  collection: Collection;
  record: CollectionRecord;
}

function Details({ collection, record }: RecordProps): ReactNode {
  const localise = useLocalise();
  const owner = { collection: collection.key, id: record.id };
  const photo = collection.fields.find(
    ({ type, key }) => type === "image" && own(record.values, key) && !own(record.concealed, key),
  );
  const items = collection.fields
    .filter((field) => field !== photo)
    .map((field) => ({
      label: (
        <>
          {localise(field.label)}
          {isSynced(collection, field) && <SyncedMark />}
        </>
      ),
      value: <FieldValue field={field} shown={record} owner={owner} />,
    }));
  return (
    <Card>
      <CardBody className="flex gap-x-6 gap-y-4 max-sm:flex-col sm:p-5">
        {photo && (
          <div className="w-36 shrink-0">
            <FieldValue field={photo} shown={record} />
          </div>
        )}
        <DescriptionList items={items} className="min-w-0 flex-1 content-start" />
      </CardBody>
    </Card>
  );
}

function Actions({ collection: { key }, record: { id } }: RecordProps): ReactNode {
  const t = useTranslations("records");
  const router = useRouter();
  const { can, href } = useWorkspace();
  const { trash } = useRecordActions(key);
  return (
    <>
      {can(cardPermissions.print) && (
        <ButtonLink
          href={href(printCardsPath({ collection: key, selection: { ids: [id] } }))}
          icon={<Printer aria-hidden />}
        >
          {t("view.print")}
        </ButtonLink>
      )}
      {can(collectionPermissions.write) && (
        <ButtonLink variant="primary" href={href(collectionPath(key, id, "edit"))} icon={<Pencil aria-hidden />}>
          {t("list.edit")}
        </ButtonLink>
      )}
      {can(collectionPermissions.delete) && (
        <Menu trigger={<IconButton variant="secondary" label={t("view.more")} icon={<Ellipsis aria-hidden />} />}>
          <MenuItem
            tone="danger"
            icon={<Trash2 aria-hidden />}
            onSelect={() => void trash(only(id, () => router.push(href(collectionPath(key)))))}
          >
            {t("list.trash")}
          </MenuItem>
        </Menu>
      )}
    </>
  );
}

export function RecordScreen({ related, ...props }: RecordProps & { related: RelatedRecords[] }): ReactNode {
  const t = useTranslations();
  const localise = useLocalise();
  const { can } = useWorkspace();
  const { collection, record } = props;
  const { restore } = useRecordActions(collection.key);
  const breadcrumbs = [
    { label: t("collections.label"), path: "/collections" },
    { label: localise(collection.name), path: collectionPath(collection.key) },
  ];
  const restoreButton = can(collectionPermissions.delete) && (
    <Button size="sm" onClick={() => restore(only(record.id))}>
      {t("records.list.restore")}
    </Button>
  );

  return (
    <Page>
      <PageHeader
        title={record.title}
        breadcrumbs={breadcrumbs}
        actions={!record.deleted_at && <Actions {...props} />}
      />
      {record.deleted_at && <Alert tone="warning" title={t("records.view.in_trash")} action={restoreButton} />}
      <div className="grid items-start gap-5 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <div className="grid min-w-0 grid-cols-1 gap-5">
          <Details {...props} />
          {can(cardPermissions.read) && <RecordCards collectionKey={collection.key} recordId={record.id} />}
          {related.map(
            (group) =>
              group.total > 0 && <Related key={`${group.collection}.${group.field}`} group={group} id={record.id} />,
          )}
        </div>
        <History {...props} />
      </div>
    </Page>
  );
}
