import { useTranslations } from "next-intl";
import type { Option } from "@/components/ui/select";

const OFFERED = [15, 60, 360, 1440, 10_080];

interface Schedules {
  describe(minutes: number | null): string;
  /** The usual choices, and the present one if a program set another. Empty text is "only when asked". */
  options(current: number | null): Option[];
}

export function useSchedules(): Schedules {
  const t = useTranslations("sources.schedule");
  function describe(minutes: number | null): string {
    if (!minutes) return t("manual");
    if (minutes % 60) return t("minutes", { count: minutes });
    return minutes % 1440 ? t("hours", { count: minutes / 60 }) : t("days", { count: minutes / 1440 });
  }
  return {
    describe,
    options: (current) =>
      [...new Set([0, current ?? 0, ...OFFERED])]
        .sort((a, b) => a - b)
        .map((minutes) => ({ value: String(minutes || ""), label: describe(minutes) })),
  };
}
