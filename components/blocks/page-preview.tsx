"use client";

import { Monitor, Smartphone } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { api } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { cn } from "@/components/ui/cn";
import { Segmented } from "@/components/ui/radio-group";
import { Spinner } from "@/components/ui/spinner";
import type { LocalisedText } from "@/lib/core/localised";
import type { Block } from "@/lib/modules/blocks/schema";

const WIDTHS = { desktop: 1280, phone: 375 };
const PAUSE_MS = 300;

interface PagePreviewProps {
  title: LocalisedText;
  blocks: Block[];
  locale: string;
  /** The name of a block set. */
  set: string;
  /** The block to scroll to. */
  focus?: string;
  onSelect?(id: string): void;
  className?: string;
}

/** Swaps only what changed, so that the preview keeps its place and its pictures do not flicker. */
function patch(shown: Document, html: string): void {
  const next = new DOMParser().parseFromString(html, "text/html");
  for (const name of ["lang", "dir"])
    shown.documentElement.setAttribute(name, next.documentElement.getAttribute(name) ?? "");
  const merge = (old: Element, fresh: Element): void => {
    const children = [...fresh.children];
    children.forEach((child, index) => {
      const existing = old.children[index];
      if (existing?.tagName === "MAIN" && child.tagName === "MAIN") merge(existing, child);
      else if (!existing) old.append(child);
      else if (!existing.isEqualNode(child)) existing.replaceWith(child);
    });
    while (old.children.length > children.length) old.lastElementChild?.remove();
  };
  merge(shown.body, next.body);
}

/** The page as the server draws it, in a frame that runs no script. */
export function PagePreview({ title, blocks, locale, set, focus, onSelect, className }: PagePreviewProps): ReactNode {
  const t = useTranslations("blocks.preview");
  const { slug } = useWorkspace().workspace;
  const [chosen, setDevice] = useState<keyof typeof WIDTHS>();
  const [drawn, setDrawn] = useState<{ first?: string; html?: string; error?: string }>({});
  const [shown, setShown] = useState<Document | null>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  const device = chosen ?? (room.width && room.width <= WIDTHS.phone ? "phone" : "desktop");
  const stage = useRef<HTMLDivElement>(null);
  const scrolledTo = useRef<string>(undefined);
  const request = JSON.stringify({ title, blocks, locale, set });

  useEffect(() => {
    const stop = new AbortController();
    const timer = setTimeout(async () => {
      const options = { signal: stop.signal, refresh: false };
      const result = await api<{ html: string }>(slug, "POST", "/pages/preview", JSON.parse(request), options);
      if (stop.signal.aborted) return;
      setDrawn((old) =>
        result.ok
          ? { first: old.first ?? result.data.html, html: result.data.html }
          : { ...old, error: result.message },
      );
    }, PAUSE_MS);
    return () => (clearTimeout(timer), stop.abort());
  }, [slug, request]);

  useEffect(() => {
    const observer = new ResizeObserver(
      ([entry]) => entry && setRoom({ width: entry.contentRect.width, height: entry.contentRect.height }),
    );
    if (stage.current) observer.observe(stage.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (!shown || !drawn.html) return;
    patch(shown, drawn.html);
    const section = focus && scrolledTo.current !== focus ? shown.getElementById(focus) : null;
    if (section || !focus) scrolledTo.current = focus;
    // `scrollIntoView` would move the admin's page too.
    if (section) shown.defaultView?.scrollBy({ top: section.getBoundingClientRect().top - 80, behavior: "smooth" });
  }, [shown, drawn.html, focus, device]);

  useEffect(() => {
    const select = (event: MouseEvent): void => {
      const target = event.target as Element;
      if (target.closest("a")) event.preventDefault();
      const id = target.closest("main > section")?.id;
      if (id) onSelect?.((scrolledTo.current = id));
    };
    shown?.addEventListener("click", select);
    return () => shown?.removeEventListener("click", select);
  }, [shown, onSelect]);

  const scale = Math.min(1, room.width / WIDTHS[device]) || 1;
  const devices = [
    { value: "desktop", label: t("desktop"), icon: <Monitor aria-hidden /> },
    { value: "phone", label: t("phone"), icon: <Smartphone aria-hidden /> },
  ] as const;

  return (
    <section
      aria-label={t("title")}
      className={cn("flex min-w-0 flex-col overflow-hidden rounded-xl border bg-subtle", className)}
    >
      <div className="flex items-center justify-between gap-2 border-b bg-surface py-1.5 ps-3 pe-1.5">
        <span className="font-medium">{t("title")}</span>
        <Segmented<typeof device>
          iconOnly
          label={t("width")}
          options={devices}
          value={device}
          onValueChange={(next) => ((scrolledTo.current = undefined), setDevice(next))}
        />
      </div>
      {drawn.error && (
        <Alert tone="warning" className="m-2">
          {t("failed", { reason: drawn.error })}
        </Alert>
      )}
      <div ref={stage} dir="ltr" className="relative flex min-h-0 flex-1 items-center justify-center overflow-hidden">
        {drawn.first ? (
          <iframe
            title={t("title")}
            sandbox="allow-same-origin"
            srcDoc={drawn.first}
            onLoad={(event) => setShown(event.currentTarget.contentDocument)}
            style={{
              width: WIDTHS[device],
              height: room.height / scale,
              scale,
              left: (room.width - WIDTHS[device] * scale) / 2,
            }}
            className="absolute top-0 max-w-none origin-top-left bg-paper"
          />
        ) : (
          !drawn.error && <Spinner />
        )}
      </div>
    </section>
  );
}
