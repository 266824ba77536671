"use client";

import { NotebookPen } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import { directionOf } from "@/lib/core/localised";
import { handbookPermissions } from "@/lib/modules/handbook/manifest";
import type { Contents } from "@/lib/modules/handbook/schema";
import { useKeepLanguage } from "./languages";

export function Overview({ contents: { sections, locale } }: { contents: Contents }): ReactNode {
  const t = useTranslations("handbook");
  const { href, can } = useWorkspace();
  const keep = useKeepLanguage(locale);
  const manage = can(handbookPermissions.write) && (
    <ButtonLink href={href("/handbook/articles")} icon={<NotebookPen aria-hidden />}>
      {t("articles.title")}
    </ButtonLink>
  );
  return (
    <>
      <PageHeader title={t("label")} description={t("description")} actions={manage} />
      <div dir={directionOf(locale)} className="grid grid-cols-[repeat(auto-fill,minmax(15rem,1fr))] gap-4">
        {sections.map(({ key, trail, icon, pages }) => (
          <Card key={key} className="p-4">
            <h2 className="mb-2 flex items-center gap-2.5 text-base font-medium">
              <span className="flex size-8 shrink-0 items-center justify-center rounded-lg bg-accent-soft text-accent-text">
                <Icon name={icon} />
              </span>
              <bdi className="min-w-0 wrap-anywhere">{trail.join(" / ") || t("label")}</bdi>
            </h2>
            <ul>
              {pages.map((page) => (
                <li key={page.path}>
                  <Link
                    href={href(keep(page.path))}
                    prefetch={false}
                    className="flex min-h-control-sm items-center gap-4.5 rounded-md py-1 ps-2 text-muted hover:bg-hover hover:text-text"
                  >
                    <Icon name={page.icon} />
                    <bdi lang={page.locale} className="min-w-0 wrap-anywhere">
                      {page.title}
                    </bdi>
                  </Link>
                </li>
              ))}
            </ul>
          </Card>
        ))}
      </div>
    </>
  );
}
