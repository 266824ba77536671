import type { Metadata } from "next";
import { headers } from "next/headers";
import { notFound } from "next/navigation";
import { getLocale } from "next-intl/server";
import { cache, type ReactNode } from "react";
import { PublicCalendar } from "@/components/calendar/public-calendar";
import { isAppError } from "@/lib/core/errors";
import { jsonForScript } from "@/lib/core/html";
import { languageOf } from "@/lib/core/languages";
import { translate } from "@/lib/core/messages";
import { agendaHtml, readPublicCalendar } from "@/lib/modules/calendar/server";
import { originOf } from "@/lib/platform/http/rest";

interface Props {
  params: Promise<{ workspace: string; id: string }>;
  searchParams: Promise<{ embed?: string; lang?: string | string[] }>;
}

type Found = Awaited<ReturnType<typeof readPublicCalendar>>;

/** The calendar, or why it cannot be shown just now. */
const read = cache(async (workspace: string, id: string, lang: string): Promise<Found | string> => {
  const locale = languageOf(lang) ?? (await getLocale());
  try {
    return await readPublicCalendar({ workspace, id, locale, address: originOf(await headers()).address });
  } catch (error) {
    if (!isAppError(error)) throw error;
    return error.code === "not_found" ? notFound() : translate(error.reason, locale);
  }
});

async function calendarOf({ params, searchParams }: Props): Promise<Found | string> {
  const { workspace, id } = await params;
  return read(workspace, id, String((await searchParams).lang));
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const calendar = await calendarOf(props);
  if (typeof calendar === "string") return { robots: { index: false } };
  const { name, workspace_name, description, url } = calendar;
  return {
    title: { absolute: `${name} · ${workspace_name}` },
    description: description || undefined,
    alternates: { canonical: url, types: { "text/calendar": `${url}/feed.ics` } },
  };
}

export default async function CalendarPage(props: Props): Promise<ReactNode> {
  const calendar = await calendarOf(props);
  if (typeof calendar === "string") return <main className="p-6">{calendar}</main>;
  const { name, description, path, url, display, time_zone, locale, json_ld } = calendar;
  const embedded = "embed" in (await props.searchParams);
  return (
    <>
      <PublicCalendar
        feedUrl={`${url}/feed.ics`}
        timeZone={time_zone}
        {...{ name, description, path, display, locale, embedded }}
      >
        <div
          className="cal-frame p-4 [&_a]:underline [&_li]:mb-3"
          dangerouslySetInnerHTML={{ __html: agendaHtml(calendar, locale) }}
        />
      </PublicCalendar>
      {json_ld.length > 0 && (
        <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: jsonForScript(json_ld) }} />
      )}
    </>
  );
}
