import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Badge } from "@/components/ui/badge";
import { cn } from "@/components/ui/cn";
import type { Report } from "@/lib/modules/architect/schema";

const TONES = { created: "success", updated: "info", deleted: "danger" } as const;
const LINE_STYLES: Record<string, string> = { "+": "bg-success-soft", "-": "bg-danger-soft", "@": "text-muted" };

export function FileDiff({ path, status, diff }: Report["files"][number]): ReactNode {
  const t = useTranslations("architect.review");
  const [open, setOpen] = useState(path.endsWith(".sql"));
  // The first two name the file.
  const lines = diff.trimEnd().split("\n").slice(2);
  const count = (sign: string): number => lines.filter((line) => line.startsWith(sign)).length;
  return (
    <li>
      <button
        type="button"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        className="flex min-h-9 w-full items-center gap-2 px-4 py-1.5 text-start -outline-offset-2 hover:bg-hover"
      >
        <ChevronRight aria-hidden className={cn("shrink-0 text-muted", open ? "rotate-90" : "rtl:rotate-180")} />
        <span className="me-auto min-w-0 font-mono text-xs wrap-anywhere">
          <bdi>{path}</bdi>
        </span>
        <span
          dir="ltr"
          className="shrink-0 text-xs text-muted tabular-nums max-sm:hidden"
        >{`+${count("+")} −${count("-")}`}</span>
        <Badge tone={TONES[status]} className="shrink-0">
          {t(`file_status.${status}`)}
        </Badge>
      </button>
      {open && (
        <pre
          dir="ltr"
          tabIndex={0}
          className="max-h-112 overflow-auto border-t py-2 font-mono text-xs -outline-offset-2"
        >
          <code className="block w-max min-w-full">
            {lines.map((line, index) => (
              <span key={index} className={cn("block px-4", LINE_STYLES[line.charAt(0)])}>
                {line}
              </span>
            ))}
          </code>
        </pre>
      )}
    </li>
  );
}
