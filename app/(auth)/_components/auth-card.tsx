import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";

interface AuthCardProps {
  title: string;
  description?: string;
  /** Below the card. */
  footer?: ReactNode;
  children?: ReactNode;
}

export function AuthCard({ title, description, footer, children }: AuthCardProps): ReactNode {
  return (
    <>
      <header className="w-full text-center">
        <h1 dir="auto" className="text-xl font-semibold wrap-anywhere">
          {title}
        </h1>
        {description && <p className="mt-1.5 text-base text-pretty wrap-break-word text-muted">{description}</p>}
      </header>
      {children && <Card className="flex w-full flex-col gap-4 p-5 sm:p-6">{children}</Card>}
      {footer && <div className="flex flex-col items-center gap-3 text-center text-pretty text-muted">{footer}</div>}
    </>
  );
}

export const TEXT_LINK = "rounded-sm font-medium text-accent-text underline underline-offset-2";

export function DeadLink({ reason }: { reason: string }): ReactNode {
  const t = useTranslations("auth.dead_link");
  return (
    <AuthCard
      title={t("title")}
      description={reason}
      footer={<ButtonLink href="/sign-in">{t("sign_in")}</ButtonLink>}
    />
  );
}
