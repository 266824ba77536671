"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PasswordField } from "@/components/account/password-field";
import { SettingRow } from "@/components/account/setting-row";
import { ActionButton } from "@/components/admin/action-button";
import { FormDialog, TextField, useAppForm } from "@/components/admin/form";
import { Button } from "@/components/ui/button";
import { addressChangeSchema } from "@/lib/core/account-links";
import { changeAddress, checkAddress } from "../actions";

interface AddressRowProps {
  email: string;
  verified: boolean;
  hasPassword: boolean;
  /** Where a link is waiting to be opened. */
  awaited: string | null;
  mailWorks: boolean;
}

export function AddressRow({ email, verified, hasPassword, awaited, mailWorks }: AddressRowProps): ReactNode {
  const t = useTranslations("mail.account");
  const currentPassword = useTranslations("auth.fields")("current_password");
  const form = useAppForm({
    schema: addressChangeSchema,
    defaultValues: { email: "", current_password: "" },
    submit: changeAddress,
    success: t("link_sent"),
    resetOnSuccess: true,
  });
  const standing = awaited ? t("awaited", { address: awaited }) : t(verified ? "row_verified" : "row_unverified");
  return (
    <SettingRow title={t("row_title")} description={mailWorks ? standing : t("no_smtp")}>
      {mailWorks && !verified && (
        <ActionButton action={checkAddress} input={null} success={t("link_sent")}>
          {t("verify")}
        </ActionButton>
      )}
      {mailWorks && (
        <FormDialog
          form={form}
          title={t("change")}
          description={t("change_description")}
          submitLabel={t("send_link")}
          trigger={<Button>{t("change")}</Button>}
        >
          <TextField name="email" type="email" label={t("new_address")} autoComplete="email" />
          <input hidden readOnly autoComplete="username" value={email} />
          {hasPassword && <PasswordField name="current_password" label={currentPassword} />}
        </FormDialog>
      )}
    </SettingRow>
  );
}
