"use client";

import { RefreshCw } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { z } from "zod";
import { DateTime } from "@/components/admin/date-time";
import { FormDialog, RadioField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/copy";
import type { Endpoint } from "@/lib/modules/webhooks/schema";
import { rotateSecret } from "../actions";

export function SigningSecret({ id, previous_secret_until: until }: Endpoint): ReactNode {
  const t = useTranslations("webhooks.secret");
  const { workspace } = useWorkspace();
  const [secret, setSecret] = useState<string>();
  const form = useAppForm({
    schema: z.object({ hours: z.string() }),
    defaultValues: { hours: "24" },
    submit: ({ hours }) => rotateSecret(workspace.slug, { id, overlap_hours: Number(hours) }),
    success: t("rotated"),
    onSuccess: (made) => setSecret(made.secret),
  });
  const options = [
    { value: "24", label: t("overlap"), hint: t("overlap_hint") },
    { value: "0", label: t("at_once"), hint: t("at_once_hint") },
  ];
  return (
    <div className="flex flex-col gap-2">
      {secret ? <Code block value={secret} /> : <p className="text-muted">{t("hidden")}</p>}
      <div className="flex flex-wrap gap-2">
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
