import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { type Identified, present } from "./definition";
import type { View } from "./use-view";

/** Floats at the foot of the window while anything is selected, so it is in reach on a long page. */
export function BulkBar<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views.select");
  const { selection, count, clear, matching, any, selectMatching } = view.selection;
  if (!any || !view.rows?.length) return null;
  const total = view.meta?.total ?? null;
  const more = !matching && (total === null || total > (count ?? 0));

  return (
    <div className="pointer-events-none fixed inset-x-0 bottom-3 z-20 flex justify-center px-2">
      <div
        role="group"
        aria-label={t("bar")}
        className="pointer-events-auto flex max-w-full animate-pop flex-wrap items-center gap-1 rounded-xl border bg-raised p-1.5 ps-3 shadow-float"
      >
        <span role="status" className="me-1 font-medium tabular-nums">
          {count === null ? t("all_matching") : t("count", { count })}
        </span>
        {more && (
          <Button variant="ghost" size="sm" className="text-accent-text" onClick={selectMatching}>
            {total === null ? t("select_matching") : t("select_all", { count: total })}
          </Button>
        )}
        <span aria-hidden className="mx-1 h-5 border-s max-sm:hidden" />
        {present(view.definition.bulkActions).map(({ label, tone, onSelect, ...action }) => (
          <Button
            key={label}
            variant="ghost"
            size="sm"
            className={cn(tone === "danger" ? "text-danger hover:text-danger" : "text-text")}
            onClick={() => void onSelect({ selection, count, clear })}
            {...action}
          >
            {label}
          </Button>
        ))}
        <IconButton label={t("clear")} size="sm" onClick={clear} icon={<X aria-hidden />} />
      </div>
    </div>
  );
}
