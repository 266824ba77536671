"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { CodeField } from "@/components/account/code-field";
import { SettingRow } from "@/components/account/setting-row";
import { FormDialog, useAppForm } from "@/components/admin/form";
import { Badge } from "@/components/ui/badge";
import { Code } from "@/components/ui/copy";
import { codeSchema } from "@/lib/core/account";
import type { Security } from "@/lib/platform/auth/account";
import { newRecoveryCodes, startTwoFactor, turnOffTwoFactor, turnOnTwoFactor } from "../actions";
import { ConfirmIdentity } from "./confirm-identity";
import { RecoveryCodes } from "./recovery-codes";

export function TwoFactorRow({ hasPassword, twoFactor, recoveryCodesLeft }: Security): ReactNode {
  const t = useTranslations("auth.account.two_factor");
  const [enrolment, setEnrolment] = useState<{ secret: string; image: string } | null>(null);
  const [codes, setCodes] = useState<string[] | null>(null);
  const form = useAppForm({
    schema: codeSchema,
    defaultValues: { code: "" },
    submit: turnOnTwoFactor,
    onSuccess: setCodes,
  });

  return (
    <SettingRow
      title={t("title")}
      badge={twoFactor && <Badge tone="success">{t("on_badge")}</Badge>}
      description={twoFactor ? t("on", { count: recoveryCodesLeft }) : t("off")}
    >
      {twoFactor && (
        <ConfirmIdentity
          label={t("new_codes")}
          title={t("new_codes")}
          hasPassword={hasPassword}
          submit={newRecoveryCodes}
          onSuccess={setCodes}
        />
      )}
      {/* One element for both, so that focus has a button to return to after the switch. */}
      {twoFactor ? (
        <ConfirmIdentity
          label={t("turn_off")}
          title={t("turn_off_title")}
          hasPassword={hasPassword}
          submit={turnOffTwoFactor}
          success={t("turned_off")}
        />
      ) : (
        <ConfirmIdentity
          label={t("turn_on")}
          title={t("turn_on_title")}
          hasPassword={hasPassword}
          submit={startTwoFactor}
          onSuccess={setEnrolment}
        />
      )}
      {enrolment && (
        <FormDialog
          form={form}
          open
          onOpenChange={() => setEnrolment(null)}
          title={t("turn_on_title")}
          description={t("scan")}
          submitLabel={t("turn_on")}
        >
          <img src={enrolment.image} alt={t("qr")} className="mx-auto size-48 rounded-lg border" />
          <div className="flex flex-col gap-1.5">
            <p className="text-muted">{t("manual")}</p>
            <Code block value={enrolment.secret} />
          </div>
          <CodeField />
        </FormDialog>
      )}
      {codes && <RecoveryCodes codes={codes} onClose={() => setCodes(null)} />}
    </SettingRow>
  );
}
