import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { cn } from "@/components/ui/cn";
import type { Heading } from "@/lib/modules/handbook/schema";

/** A heading is being read once it is this near the top of the window. */
const READING_LINE = 120;
const DEEPEST_LEVEL = 3;

export function OnThisPage({ headings, locale }: { headings: Heading[]; locale: string }): ReactNode {
  const t = useTranslations("handbook");
  const [reading, setReading] = useState<string>();

  useEffect(() => {
    const isPassed = ({ id, level }: Heading): boolean =>
      level <= DEEPEST_LEVEL && (document.getElementById(id)?.getBoundingClientRect().top ?? Infinity) < READING_LINE;
    const follow = (): void => setReading(headings.findLast(isPassed)?.id);
    window.addEventListener("scroll", follow, { passive: true });
    return () => window.removeEventListener("scroll", follow);
  }, [headings]);

  const listed = headings.filter(({ level }) => level <= DEEPEST_LEVEL);
  if (!listed.length) return null;
  return (
    <nav aria-label={t("on_this_page")} className="w-44 shrink-0 max-xl:hidden print:hidden">
      <div className="sticky top-19 max-h-[80dvh] overflow-y-auto">
        <p className="flex h-control items-center text-xs font-medium">{t("on_this_page")}</p>
        <ul lang={locale}>
          {listed.map(({ id, text, level }) => (
            <li key={id}>
              <a
                href={`#${id}`}
                aria-current={id === reading ? "location" : undefined}
                className={cn(
                  "block border-s py-1 wrap-anywhere -outline-offset-2 hover:text-text",
                  level === DEEPEST_LEVEL ? "ps-6" : "ps-3",
                  id === reading ? "border-accent" : "text-muted",
                )}
              >
                <bdi>{text}</bdi>
              </a>
            </li>
          ))}
        </ul>
      </div>
    </nav>
  );
}
