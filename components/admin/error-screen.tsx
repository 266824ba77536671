"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LoadError } from "./states";

/** What a screen that throws is replaced with. The digest finds the error in the server's log. */
export function ErrorScreen({ error, retry }: { error: Error & { digest?: string }; retry(): void }): ReactNode {
  const t = useTranslations("admin.states");
  return <LoadError page message={error.digest && t("error_reference", { reference: error.digest })} onRetry={retry} />;
}
