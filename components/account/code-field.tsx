"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TextField } from "@/components/admin/form";

export function CodeField(): ReactNode {
  const t = useTranslations("auth.fields");
  return (
    <TextField
      name="code"
      label={t("code")}
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      dir="ltr"
      autoFocus
    />
  );
}
