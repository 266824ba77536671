"use client";

import { signIn } from "next-auth/react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { prepareOidc } from "../actions";

interface ProviderButtonProps {
  provider: string;
  next: string;
  /** The token of an invitation to accept with a new account. */
  invitation?: string;
}

export function ProviderButton({ provider, next, invitation }: ProviderButtonProps): ReactNode {
  const t = useTranslations("auth.oidc");
  return (
    <>
      <p className="flex items-center gap-3 text-xs text-muted before:flex-1 before:border-t after:flex-1 after:border-t">
        {t("or")}
      </p>
      <ActionButton
        size="lg"
        action={() => prepareOidc(invitation)}
        input={null}
        onSuccess={() => signIn("oidc", { callbackUrl: next })}
      >
        {t("continue", { provider })}
      </ActionButton>
    </>
  );
}
