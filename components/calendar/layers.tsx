"use client";

import * as Popover from "@radix-ui/react-popover";
import { Plus, X } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef } from "react";
import { cn } from "@/components/ui/cn";
import { type Occurrence, wallFormat, wallOf } from "@/lib/modules/calendar/schema";
import { DayList } from "./agenda-view";
import { type Shown, useCalendar } from "./calendar-context";
import { EventDetails } from "./event-details";

/** `anchor` is what was pressed, and gets the focus back. */
export type OpenDay = { day: string; events: Shown[]; anchor: HTMLElement };
export type Chosen = { occurrence: Occurrence; anchor: HTMLElement };

function CloseButton({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslations("calendar.view");
  return (
    <button
      type="button"
      aria-label={t("close")}
      data-style="ghost"
      className="cal-button absolute end-1.5 top-1.5 px-0!"
      onClick={onClose}
    >
      <X aria-hidden />
    </button>
  );
}

interface FloatingProps {
  anchor: HTMLElement;
  label: string;
  className: string;
  onClose(): void;
  children: ReactNode;
}

/** Not the kit's popover, which takes the admin's colours and belongs to a single trigger. */
function Floating({ anchor, label, className, onClose, children }: FloatingProps): ReactNode {
  const { style } = useCalendar();
  const content = useRef<HTMLDivElement>(null);
  return (
    <Popover.Root open onOpenChange={onClose}>
      <Popover.Anchor virtualRef={{ current: anchor }} />
      <Popover.Portal>
        <Popover.Content
          ref={content}
          aria-label={label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          style={style}
          className={cn(
            "cal cal-floating relative max-h-[min(32rem,var(--radix-popover-content-available-height))] w-80 max-w-[calc(100vw-1rem)] animate-pop overflow-y-auto text-sm outline-none",
            className,
          )}
          onOpenAutoFocus={(event) => {
            event.preventDefault();
            content.current?.focus();
          }}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement === document.body) anchor.focus({ preventScroll: true });
          }}
        >
          {children}
          <CloseButton onClose={onClose} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

export function EventPopover({ occurrence, anchor, onClose }: Chosen & { onClose(): void }): ReactNode {
  return (
    <Floating anchor={anchor} label={occurrence.title} className="p-3.5" onClose={onClose}>
      <EventDetails occurrence={occurrence} onAction={onClose} />
    </Floating>
  );
}

export function DayPopover({ day, events, anchor, onClose }: OpenDay & { onClose(): void }): ReactNode {
  const t = useTranslations("calendar");
  const { editing } = useCalendar();
  const title = wallFormat(useLocale(), "day").format(wallOf(day));
  return (
    <Floating anchor={anchor} label={title} className="p-1.5" onClose={onClose}>
      <h3 className="flex min-h-control items-center ps-2 pe-10 font-semibold">{title}</h3>
      {!events.length && <p className="cal-muted p-2">{t("view.nothing")}</p>}
      <DayList day={day} events={events} />
      {editing && (
        <button
          type="button"
          data-style="ghost"
          className="cal-button"
          onClick={() => {
            onClose();
            editing.create({ all_day: true, starts_at: day, ends_at: day });
          }}
        >
          <Plus aria-hidden />
          {t("event.new")}
        </button>
      )}
    </Floating>
  );
}

/** It keeps its room while empty, so that choosing an event moves nothing. */
export function EventPanel({ chosen, onClose }: { chosen: Chosen | null; onClose(): void }): ReactNode {
  const t = useTranslations("calendar.view");
  const panel = useRef<HTMLElement>(null);
  useEffect(() => void (chosen && panel.current?.focus()), [chosen]);

  function close(): void {
    chosen?.anchor.focus();
    onClose();
  }

  return (
    <section
      ref={panel}
      tabIndex={-1}
      aria-label={t("details")}
      className="cal-frame relative min-h-40 w-full shrink-0 p-3.5 outline-none @4xl:sticky @4xl:top-16 @4xl:w-72"
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      {chosen ? (
        <EventDetails occurrence={chosen.occurrence} onAction={onClose} />
      ) : (
        <p className="cal-muted">{t("choose")}</p>
      )}
      {chosen && <CloseButton onClose={close} />}
    </section>
  );
}
