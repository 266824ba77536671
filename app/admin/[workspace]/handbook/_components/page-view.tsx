"use client";

import { ArrowLeft, ArrowRight, ChevronRight, Pencil } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { languageName } from "@/lib/core/languages";
import { directionOf } from "@/lib/core/localised";
import { handbookPermissions } from "@/lib/modules/handbook/manifest";
import type { HandbookPage } from "@/lib/modules/handbook/schema";
import { useKeepLanguage } from "./languages";
import { OnThisPage } from "./on-this-page";
import { Prose } from "./prose";

const TURNS = [
  { side: "previous", Arrow: ArrowLeft, style: "" },
  { side: "next", Arrow: ArrowRight, style: "col-start-2 flex-row-reverse text-end" },
] as const;

export function PageView({ page, locale }: { page: HandbookPage; locale: string }): ReactNode {
  const t = useTranslations("handbook");
  const shell = useTranslations("admin.shell");
  const { actor, href, can } = useWorkspace();
  const keep = useKeepLanguage(locale);
  const [wanted, shown] = [languageName(locale, actor.locale), languageName(page.locale, actor.locale)];

  return (
    <div className="flex gap-10">
      <div className="flex max-w-2xl min-w-0 flex-1 flex-col gap-4">
        <div className="flex min-h-control flex-wrap items-center justify-between gap-2">
          <nav aria-label={shell("breadcrumbs")} className="flex min-w-0 flex-wrap items-center gap-1 text-muted">
            <Link href={href(keep("/handbook"))} className="rounded-sm hover:text-text touch:py-2">
              {t("label")}
            </Link>
            {page.trail.map((title, depth) => (
              <span key={depth} className="flex min-w-0 items-center gap-1">
                <ChevronRight aria-hidden className="size-3.5 rtl:rotate-180" />
                <bdi className="truncate">{title}</bdi>
              </span>
            ))}
          </nav>
          {page.article_id && can(handbookPermissions.write) && (
            <ButtonLink href={href(`/handbook/articles/${page.article_id}`)} icon={<Pencil aria-hidden />}>
              {t("articles.edit")}
            </ButtonLink>
          )}
        </div>
        {!page.translated && <Alert>{t("untranslated", { wanted, shown })}</Alert>}
        <article lang={page.locale} dir={directionOf(page.locale)}>
          <h1 className="mb-3 text-xl font-semibold wrap-anywhere">{page.title}</h1>
          <Prose key={page.html} html={page.html} />
        </article>
        {page.related.length > 0 && (
          <Alert tone="neutral" title={t("related")}>
            <ul>
              {page.related.map(({ path, title }) => (
                <li key={path}>
                  <Link href={href(keep(path))} className="inline-block py-0.5 text-accent-text underline">
                    <bdi>{title}</bdi>
                  </Link>
                </li>
              ))}
            </ul>
          </Alert>
        )}
        <nav aria-label={t("turn")} className="mt-4 grid grid-cols-2 gap-3 border-t pt-5 print:hidden">
          {TURNS.map(({ side, Arrow, style }) => {
            const link = page[side];
            if (!link) return null;
            return (
              <Link
                key={side}
                href={href(keep(link.path))}
                className={cn("flex items-center gap-3 rounded-lg border px-3 py-2 hover:border-outline", style)}
              >
                <Arrow aria-hidden className="text-muted rtl:rotate-180" />
                <span className="min-w-0">
                  <span className="block text-xs text-muted">{t(side)}</span>{" "}
                  <bdi lang={link.locale} className="font-medium wrap-anywhere">
                    {link.title}
                  </bdi>
                </span>
              </Link>
            );
          })}
        </nav>
      </div>
      <OnThisPage headings={page.headings} locale={page.locale} />
    </div>
  );
}
