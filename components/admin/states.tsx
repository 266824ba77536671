"use client";

import { CircleAlert, Lock, SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { useOptionalWorkspace } from "./workspace";

interface StateProps {
  message?: string;
  /** True when the state is the whole page. */
  page?: boolean;
}

const AS_PAGE = { heading: "h1", className: "my-auto pb-32" } as const;

function HomeLink(): ReactNode {
  const t = useTranslations("admin.states");
  return <ButtonLink href={useOptionalWorkspace()?.href("/") ?? "/"}>{t("home")}</ButtonLink>;
}

export function NoPermission({ message, page }: StateProps): ReactNode {
  const t = useTranslations("admin.states");
  const description = [message, t("forbidden_body")].filter(Boolean).join(" ");
  const whole = page && { ...AS_PAGE, action: <HomeLink /> };
  return <EmptyState icon={<Lock />} title={t("forbidden")} description={description} {...whole} />;
}

export function NotFound({ message, page }: StateProps): ReactNode {
  const t = useTranslations("admin.states");
  const whole = page && { ...AS_PAGE, action: <HomeLink /> };
  return (
    <EmptyState icon={<SearchX />} title={t("not_found")} description={message ?? t("not_found_body")} {...whole} />
  );
}

export function LoadError({ message, page, onRetry }: StateProps & { onRetry?(): unknown }): ReactNode {
  const t = useTranslations("admin.states");
  return (
    <EmptyState
      icon={<CircleAlert />}
      title={t("error")}
      description={message ?? t("error_body")}
      action={onRetry && <Button onClick={() => onRetry()}>{t("retry")}</Button>}
      {...(page && AS_PAGE)}
    />
  );
}
