"use client";

import { Search } from "lucide-react";
import Form from "next/form";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/input";

export function LookUp({ initial }: { initial: string }): ReactNode {
  const t = useTranslations("campaigns.support");
  const { href } = useWorkspace();
  return (
    <Form action={href("/code-support")} role="search" className="grid max-w-xl grid-cols-[1fr_auto] gap-2">
      <Input
        name="q"
        type="search"
        defaultValue={initial}
        aria-label={t("field")}
        placeholder={t("field")}
        leading={<Search />}
        autoComplete="off"
        autoFocus={!initial}
        data-page-search
      />
      <Button type="submit" variant="primary">
        {t("look_up")}
      </Button>
    </Form>
  );
}
