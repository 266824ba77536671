"use client";

import { Eye, EyeOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { TextField } from "@/components/admin/form";
import { IconButton } from "@/components/ui/button";
import { MIN_PASSWORD_LENGTH } from "@/lib/core/account";

interface PasswordFieldProps {
  name?: string;
  label?: string;
  /** One being chosen. It can be shown, which does the work of asking for it twice. */
  fresh?: boolean;
  autoFocus?: boolean;
}

export function PasswordField({ name = "password", label, fresh, autoFocus }: PasswordFieldProps): ReactNode {
  const t = useTranslations("auth.fields");
  const [visible, setVisible] = useState(false);
  const toggle = (
    <IconButton size="sm" label={t(visible ? "hide_password" : "show_password")} onClick={() => setVisible(!visible)}>
      {visible ? <EyeOff /> : <Eye />}
    </IconButton>
  );
  return (
    <TextField
      name={name}
      label={label ?? t("password")}
      hint={fresh && t("password_hint", { min: MIN_PASSWORD_LENGTH })}
      type={visible ? "text" : "password"}
      autoComplete={fresh ? "new-password" : "current-password"}
      autoCapitalize="none"
      spellCheck={false}
      autoFocus={autoFocus}
      trailing={fresh ? toggle : undefined}
    />
  );
}
