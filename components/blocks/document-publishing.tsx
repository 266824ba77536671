"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { confirm } from "@/components/ui/confirm";
import { Field } from "@/components/ui/field";
import { Switch } from "@/components/ui/switch";
import { publishPermission } from "@/lib/modules/blocks/manifest";
import { type BlockDocument, withDraftApplied } from "@/lib/modules/blocks/schema";
import { MomentInput } from "./moment-input";

interface DocumentPublishingProps {
  value: BlockDocument;
  onChange(value: BlockDocument): void;
}

/** Whether and when a record's page is public. */
export function DocumentPublishing({ value, onChange }: DocumentPublishingProps): ReactNode {
  const t = useTranslations("blocks.document");
  const mayPublish = useWorkspace().can(publishPermission);

  return (
    <>
      <Switch
        label={t("published")}
        hint={t(mayPublish ? "published_hint" : "not_publisher")}
        disabled={!mayPublish}
        checked={value.published}
        // A page that is taken down has only its latest content.
        onCheckedChange={(published) => onChange({ ...withDraftApplied(value), published })}
      />
      {value.published && mayPublish && (
        <Field label={t("publish_at")} optional>
          {(control) => (
            <MomentInput
              {...control}
              value={value.publish_at}
              onChange={(publish_at) => onChange({ ...value, publish_at })}
            />
          )}
        </Field>
      )}
    </>
  );
}

export function DraftActions({ value, onChange }: DocumentPublishingProps): ReactNode {
  const t = useTranslations("blocks.document");

  async function discard(): Promise<void> {
    const { draft: _draft, ...shown } = value;
    const question = { title: t("discard_title"), body: t("discard_body"), confirmLabel: t("discard_changes") };
    if (await confirm({ ...question, tone: "danger" })) onChange(shown);
  }

  return (
    <>
      <span className="me-auto self-center text-muted max-md:hidden">{t("changes_hint")}</span>
      <Button variant="ghost" onClick={discard}>
        {t("discard_changes")}
      </Button>
    </>
  );
}
