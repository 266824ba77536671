"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Avatar } from "@/components/ui/avatar";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import type { Preview } from "@/lib/modules/imports/schema";
import type { Wizard } from "./use-wizard";

export function RowPhoto({
  wizard: { draft },
  photo,
  name,
}: {
  wizard: Wizard;
  photo: number | null;
  name: string;
}): ReactNode {
  const { apiUrl } = useWorkspace();
  // A photo's index changes with the set, so the address must too.
  const set = `${draft?.uploads.length}-${draft?.uploads.at(-1)?.size}`;
  return (
    <Avatar
      square
      name={name}
      src={photo === null ? undefined : apiUrl(`/import-drafts/${draft?.id}/photos/${photo}`, { set })}
    />
  );
}

interface PhotoMatchesProps {
  wizard: Wizard;
  preview: Preview;
  photos: NonNullable<Preview["photos"]>;
}

/** Faces beside names, so that a wrong pairing is seen before it is printed. */
export function PhotoMatches({ wizard, preview, photos }: PhotoMatchesProps): ReactNode {
  const t = useTranslations("imports.wizard");
  const { matched, column, unused, unused_count, total } = photos;
  if (!matched)
    return (
      <Alert tone="warning" title={t("no_matches", { total })}>
        {t("no_matches_hint")}
      </Alert>
    );

  return (
    <Card>
      <CardHeader
        title={t("matched", { matched, rows: preview.total })}
        description={column && t("matched_by", { column })}
      />
      <CardBody className="flex flex-col gap-4">
        <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
          {preview.trial?.rows.map(({ row, title, photo }) => (
            <li key={row} className="flex min-w-0 items-center gap-2.5">
              <RowPhoto wizard={wizard} photo={photo} name={title} />
              <bdi className="truncate">{title}</bdi>
              {photo === null && <span className="shrink-0 text-xs text-muted">{t("no_photo")}</span>}
            </li>
          ))}
        </ul>
        {unused_count > 0 && (
          <Alert tone="warning" title={t("unused", { count: unused_count })}>
            {unused.map((name, i) => [i > 0 && ", ", <bdi key={i}>{name}</bdi>])}
            {unused_count > unused.length && "…"}
          </Alert>
        )}
      </CardBody>
    </Card>
  );
}
