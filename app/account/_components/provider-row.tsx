"use client";

import { signIn } from "next-auth/react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SettingRow } from "@/components/account/setting-row";
import type { Security } from "@/lib/platform/auth/account";
import { disconnectProvider, prepareConnection } from "../actions";
import { ConfirmIdentity } from "./confirm-identity";

export function ProviderRow({ provider, linked, hasPassword }: Security & { provider: string }): ReactNode {
  const t = useTranslations("auth.account.provider");
  const change = linked ? "disconnect" : "connect";
  const handling = linked
    ? { submit: disconnectProvider, success: t("disconnected") }
    : { submit: prepareConnection, onSuccess: () => signIn("oidc", { callbackUrl: "/account" }) };
  return (
    <SettingRow title={t("title")} description={t(linked ? "linked" : "unlinked", { provider })}>
      <ConfirmIdentity
        label={t(change)}
        title={t(`${change}_title`, { provider })}
        hasPassword={hasPassword}
        {...handling}
      />
    </SettingRow>
  );
}
