"use client";

import { Eye, RefreshCw } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { z } from "zod";
import { ActionButton } from "@/components/admin/action-button";
import { DateTime } from "@/components/admin/date-time";
import { FormDialog, RadioField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/copy";
import type { Endpoint } from "@/lib/modules/webhooks/schema";
import { revealSecret, rotateSecret } from "../actions";

export function SigningSecret({ id, previous_secret_until: until }: Endpoint): ReactNode {
  const t = useTranslations("webhooks.secret");
  const { workspace } = useWorkspace();
  const [secret, setSecret] = useState<string>();
  const show = (data: { secret: string }): void => setSecret(data.secret);
  const form = useAppForm({
    schema: z.object({ hours: z.string() }),
    defaultValues: { hours: "24" },
    submit: ({ hours }) => rotateSecret(workspace.slug, { id, overlap_hours: Number(hours) }),
    success: t("rotated"),
    onSuccess: show,
  });
  const options = [
    { value: "24", label: t("overlap"), hint: t("overlap_hint") },
    { value: "0", label: t("at_once"), hint: t("at_once_hint") },
  ];
  return (
    <div className="flex flex-col gap-2">
      {secret && <Code block value={secret} />}
      <div className="flex flex-wrap gap-2">
        {!secret && (
          <ActionButton size="sm" icon={<Eye />} action={revealSecret} input={{ id }} onSuccess={show}>
            {t("reveal")}
          </ActionButton>
        )}
        <FormDialog
          form={form}
          trigger={
            <Button size="sm" icon={<RefreshCw />}>
              {t("rotate")}
            </Button>
          }
          title={t("rotate_title")}
          submitLabel={t("rotate")}
        >
          <RadioField name="hours" label={t("old_secret")} options={options} />
        </FormDialog>
      </div>
      {until && new Date(until) > new Date() && (
        <p className="text-xs text-muted">{t.rich("overlapping", { until: () => <DateTime value={until} /> })}</p>
      )}
    </div>
  );
}
