"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { formatWhen, wallFormat } from "@/lib/modules/calendar/schema";
import { type Shown, tint, useCalendar } from "./calendar-context";

interface EventButtonProps extends ComponentProps<"button"> {
  shown: Shown;
  /** In a list, it cannot be dragged. */
  fixed?: boolean;
  /** The edge that resizes it. */
  grip?: "inline" | "block" | false;
}

export function EventButton({ shown, fixed, grip, className, style, children, ...props }: EventButtonProps): ReactNode {
  const t = useTranslations("calendar.view");
  const { timeZone, select, selectedId, display, keysHintId, ...state } = useCalendar();
  const { item } = shown;
  const gestures = fixed ? undefined : state.gestures;
  const label = t("event_label", { title: item.title, when: formatWhen(item, useLocale(), timeZone) });
  return (
    <button
      type="button"
      title={label}
      aria-expanded={display.details === "none" ? undefined : selectedId === item.id}
      aria-describedby={gestures && item.editable ? keysHintId : undefined}
      data-occurrence={item.id}
      data-moving={gestures?.moving === item.id || undefined}
      className={cn("cal-event", className)}
      style={{ ...tint(item.color), ...style }}
      onClick={(event) => {
        event.stopPropagation();
        select(item, event.currentTarget);
      }}
      onDoubleClick={() => item.editable && state.editing?.edit(item)}
      onPointerDown={(event) => gestures?.onPointerDown(event, { shown, grip: "move" })}
      onKeyDown={(event) => gestures?.onKeyDown(event, shown)}
      {...props}
    >
      {/* What is drawn is cut to fit, and its day is told only by where it stands. */}
      <span className="sr-only">{label}</span>
      <span aria-hidden className="contents">
        {children}
      </span>
      {grip && gestures && item.editable && (
        <span
          data-grip={grip}
          className={cn(
            "absolute",
            grip === "inline"
              ? "inset-y-0 end-0 w-2 cursor-ew-resize touch:w-5"
              : "inset-x-0 bottom-0 h-1.5 cursor-ns-resize touch:h-[min(1.25rem,40%)]",
          )}
          onPointerDown={(event) => gestures.onPointerDown(event, { shown, grip: "end" })}
        />
      )}
    </button>
  );
}

/** One line: a filled banner, or a dot and a time. */
export function EventChip({ className, ...props }: EventButtonProps): ReactNode {
  const locale = useLocale();
  const { item, start, isBanner } = props.shown;
  return (
    <EventButton
      data-filled={isBanner || undefined}
      className={cn("flex h-6 items-center gap-1.5 px-1.5 text-xs", className)}
      {...props}
    >
      {!isBanner && <span className="cal-dot" />}
      {!item.all_day && (
        <span className={cn("shrink-0 @max-5xl:hidden", !isBanner && "cal-muted")}>
          {wallFormat(locale, "time").format(start)}
        </span>
      )}
      <bdi className="truncate font-medium">{item.title}</bdi>
    </EventButton>
  );
}
