import { ChevronRight } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { cn } from "@/components/ui/cn";
import { Icon } from "@/components/ui/icon";
import type { Contents, HandbookLink, HandbookPage } from "@/lib/modules/handbook/schema";
import { useKeepLanguage } from "./languages";

const ROW =
  "flex min-h-control items-center gap-2.5 rounded-md px-2 py-1 -outline-offset-2 hover:bg-hover hover:text-text";

export function ContentsList({ contents, page }: { contents: Contents; page?: HandbookPage }): ReactNode {
  const t = useTranslations("handbook");
  const { href } = useWorkspace();
  const keep = useKeepLanguage(contents.locale);

  const links = (pages: HandbookLink[]): ReactNode =>
    pages.map(({ path, title, locale }) => (
      <li key={path}>
        <Link
          href={href(keep(path))}
          prefetch={false}
          aria-current={path === page?.path ? "page" : undefined}
          className={cn(ROW, path === page?.path ? "bg-hover font-medium" : "text-muted")}
        >
          <span className="min-w-0 wrap-anywhere">
            <bdi lang={locale}>{title}</bdi>
          </span>
        </Link>
      </li>
    ));

  return (
    <nav aria-label={t("contents")} className="flex flex-col gap-px">
      {contents.sections.map(({ key, trail, icon, pages }) =>
        trail.length ? (
          <details key={key} open={key === page?.section} className="group">
            <summary className={cn(ROW, "list-none font-medium [&::-webkit-details-marker]:hidden")}>
              <Icon name={icon} className="text-muted" />
              <bdi className="min-w-0 truncate">{trail.at(-1)}</bdi>
              <ChevronRight aria-hidden className="ms-auto size-3.5 text-muted group-open:rotate-90! rtl:rotate-180" />
            </summary>
            <ul className="ms-4 mb-1 flex flex-col gap-px border-s ps-2.5">{links(pages)}</ul>
          </details>
        ) : (
          <ul key={key} className="flex flex-col gap-px">
            {links(pages)}
          </ul>
        ),
      )}
    </nav>
  );
}
