"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Card } from "@/components/ui/card";
import { cn } from "@/components/ui/cn";
import { Segmented } from "@/components/ui/radio-group";
import { Skeleton } from "@/components/ui/skeleton";
import type { Rendered } from "@/lib/modules/mail/schema";

const VIEWS = ["desktop", "phone", "text"] as const;
const HEIGHT = "h-[30rem]";

/** Its links open in a new tab, which the sandbox forbids, so that a click cannot replace the preview. */
function inert(html: string): string {
  return html.replace("<head>", '<head><base target="_blank">');
}

export function EmailPreview({ email, stale }: { email?: Rendered | null; stale?: boolean }): ReactNode {
  const t = useTranslations("mail.preview");
  const [view, setView] = useState<string>("desktop");
  if (!email) return <Skeleton className={cn("w-full rounded-xl", HEIGHT)} />;
  return (
    <Card className="overflow-hidden" aria-busy={stale}>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2 border-b px-4 py-2.5">
        <p className="min-w-0 flex-1 basis-40 font-medium wrap-anywhere">
          <span className="sr-only">{t("subject")} </span>
          <bdi>{email.subject}</bdi>
        </p>
        <Segmented
          aria-label={t("view")}
          value={view}
          onValueChange={setView}
          options={VIEWS.map((value) => ({ value, label: t(value) }))}
        />
      </div>
      {view === "text" ? (
        <pre
          tabIndex={0}
          className={cn(
            "overflow-auto p-4 font-mono text-xs/5 whitespace-pre-wrap wrap-anywhere [unicode-bidi:plaintext]",
            HEIGHT,
          )}
        >
          {email.text}
        </pre>
      ) : (
        <div className="bg-subtle">
          <iframe
            title={t("title")}
            sandbox=""
            referrerPolicy="no-referrer"
            srcDoc={inert(email.html)}
            className={cn("mx-auto block w-full bg-paper scheme-light", HEIGHT, view === "phone" && "max-w-90")}
          />
        </div>
      )}
    </Card>
  );
}
