"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { INVITATION_DAYS } from "@/lib/core/account";
import { ShownOnce } from "../../_components/shown-once";

export interface NewLink {
  email: string;
  url: string;
  emailed: boolean;
}

export function InvitationLink({ email, url, emailed, onClose }: NewLink & { onClose(): void }): ReactNode {
  const t = useTranslations("team.invitations");
  const mail = useTranslations("mail.invitation");
  return (
    <ShownOnce
      title={emailed ? mail("emailed_title", { email }) : t("link_title", { email })}
      description={t("link_description", { days: INVITATION_DAYS })}
      secret={url}
      onClose={onClose}
    />
  );
}
