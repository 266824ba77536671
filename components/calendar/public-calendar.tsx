"use client";

import { CalendarPlus } from "lucide-react";
import { NextIntlClientProvider } from "next-intl";
import { type ReactNode, useRef } from "react";
import { WithCatalogue } from "@/components/admin/language/with-catalogue";
import { cn } from "@/components/ui/cn";
import { directionOf } from "@/lib/core/localised";
import { catalogueFor, msg, translate } from "@/lib/core/messages";
import { type Display, themeProperties, type ViewData } from "@/lib/modules/calendar/schema";
import { Calendar } from "./calendar";
import { useFrame } from "./use-frame";

interface PublicCalendarProps {
  name: string;
  description: string;
  /** Its page's path, below which are its events and its feed. */
  path: string;
  feedUrl: string;
  display: Display;
  timeZone: string;
  locale: string;
  /** Without a heading or margins, for a frame. */
  embedded: boolean;
  /** The coming events, for browsers without script. */
  children: ReactNode;
}

function Page({
  name,
  description,
  path,
  feedUrl,
  display,
  timeZone,
  locale,
  embedded,
  children,
}: PublicCalendarProps): ReactNode {
  const main = useRef<HTMLElement>(null);
  useFrame(main);

  async function provider(window: { from: string; to: string }): Promise<ViewData> {
    const response = await fetch(`${path}/occurrences?${new URLSearchParams({ ...window, lang: locale })}`);
    const body = (await response.json()) as { data: ViewData };
    if (!response.ok) throw body;
    return body.data;
  }

  return (
    <main
      ref={main}
      lang={locale}
      dir={directionOf(locale)}
      data-page-theme={display.scheme}
      data-embedded={embedded || undefined}
      className={cn("cal flex flex-col gap-4", embedded ? "p-0.5" : "mx-auto max-w-7xl px-4 py-6 md:px-8")}
      style={themeProperties(display.theme)}
    >
      <header className={embedded ? "sr-only" : undefined}>
        <h1 dir="auto" className="text-xl font-semibold wrap-anywhere">
          {name}
        </h1>
        <p dir="auto" className="cal-muted max-w-2xl">
          {description}
        </p>
      </header>
      <Calendar
        source={path}
        memory={embedded ? "address" : "history"}
        fallback={children}
        {...{ provider, display, timeZone }}
      />
      <a href={feedUrl.replace(/^https:/, "webcal:")} target="_top" className="cal-button self-start">
        <CalendarPlus aria-hidden />
        {translate(msg("calendar.public.subscribe"), locale)}
      </a>
    </main>
  );
}

function Translated(props: PublicCalendarProps): ReactNode {
  return (
    <NextIntlClientProvider locale={props.locale} messages={catalogueFor(props.locale)} timeZone="UTC">
      <Page {...props} />
    </NextIntlClientProvider>
  );
}

/** It speaks the language of the page that it is framed in, which may not be the browser's. */
export function PublicCalendar(props: PublicCalendarProps): ReactNode {
  return (
    <WithCatalogue locale={props.locale}>
      <Translated {...props} />
    </WithCatalogue>
  );
}
