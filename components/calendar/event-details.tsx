"use client";

import { Clock, MapPin, Pencil, Repeat, Trash2 } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { localise } from "@/lib/core/localised";
import { formatWhen, type Occurrence } from "@/lib/modules/calendar/schema";
import { tint, useCalendar } from "./calendar-context";

function Line({ icon, children }: { icon: ReactNode; children: ReactNode }): ReactNode {
  return (
    <p className="flex gap-2">
      <span aria-hidden className="cal-muted mt-0.5">
        {icon}
      </span>
      <span className="min-w-0 wrap-anywhere">{children}</span>
    </p>
  );
}

/** What the popover and the side panel show. `onAction` closes them before the editor takes over. */
export function EventDetails({ occurrence, onAction }: { occurrence: Occurrence; onAction(): void }): ReactNode {
  const t = useTranslations("calendar");
  const locale = useLocale();
  const { display, timeZone, editing } = useCalendar();
  const { title, category, color, image_url, location, description, fields, url, recurrence_id } = occurrence;
  const own = url ? [{ label: localise(display.link_label, locale) || t("view.link"), url }] : [];
  const links = [
    ...occurrence.links,
    ...own.map((link) => ({ ...link, style: occurrence.links.length ? "ghost" : "primary" })),
  ];

  function act(action: "edit" | "remove"): void {
    onAction();
    editing?.[action](occurrence);
  }

  return (
    <div className="flex flex-col gap-2.5" style={tint(color)}>
      <div className="pe-8">
        <h3 dir="auto" className="text-base font-semibold wrap-anywhere">
          {title}
        </h3>
        {category && (
          <p className="cal-muted mt-0.5 flex items-center gap-1.5 text-xs">
            <span className="cal-dot" />
            <bdi>{category}</bdi>
          </p>
        )}
      </div>
      {image_url && <img src={image_url} alt="" className="aspect-video w-full rounded-(--cal-radius) object-cover" />}
      <Line icon={recurrence_id ? <Repeat /> : <Clock />}>{formatWhen(occurrence, locale, timeZone)}</Line>
      {location && (
        <Line icon={<MapPin />}>
          <bdi>{location}</bdi>
        </Line>
      )}
      {description && (
        <p dir="auto" className="wrap-anywhere whitespace-pre-line">
          {description}
        </p>
      )}
      {fields.length > 0 && (
        <dl className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-3 gap-y-1">
          {fields.map(({ label, text }, index) => [
            <dt key={`label ${index}`} dir="auto" className="cal-muted">
              {label}
            </dt>,
            <dd key={index} dir="auto" className="wrap-anywhere">
              {text}
            </dd>,
          ])}
        </dl>
      )}
      {links.length > 0 && (
        <div className="flex flex-wrap gap-2">
          {links.map((link, index) => (
            <a
              key={index}
              href={link.url}
              target={link.url.startsWith("/") ? undefined : "_blank"}
              rel="noopener noreferrer"
              dir="auto"
              data-style={link.style}
              className="cal-button"
            >
              {link.label}
            </a>
          ))}
        </div>
      )}
      {editing && occurrence.editable && (
        <div className="flex gap-2 border-t pt-2.5">
          <button type="button" className="cal-button" onClick={() => act("edit")}>
            <Pencil aria-hidden />
            {t("event.edit_short")}
          </button>
          <button type="button" data-style="ghost" className="cal-button" onClick={() => act("remove")}>
            <Trash2 aria-hidden />
            {t("event.delete")}
          </button>
        </div>
      )}
    </div>
  );
}
