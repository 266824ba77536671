"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { INVITATION_DAYS } from "@/lib/core/account";
import { ShownOnce } from "../../_components/shown-once";

export interface NewLink {
  email: string;
  url: string;
}

export function InvitationLink({ email, url, onClose }: NewLink & { onClose(): void }): ReactNode {
  const t = useTranslations("team.invitations");
  return (
    <ShownOnce
      title={t("link_title", { email })}
      description={t("link_description", { days: INVITATION_DAYS })}
      secret={url}
      onClose={onClose}
    />
  );
}
