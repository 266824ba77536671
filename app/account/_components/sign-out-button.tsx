"use client";

import { LogOut } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { signOut } from "@/app/_server/sign-out";
import { forgetRecent } from "@/components/admin/palette/use-recent";
import { Button } from "@/components/ui/button";

export function SignOutButton(): ReactNode {
  const t = useTranslations("auth.account");
  return (
    <form action={signOut}>
      <Button type="submit" icon={<LogOut />} onClick={forgetRecent}>
        {t("sign_out")}
      </Button>
    </form>
  );
}
