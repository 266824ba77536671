"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { z } from "zod";
import { Section } from "@/components/admin/page";
import { Calendar } from "@/components/calendar/calendar";
import { problem } from "@/lib/core/validation";
import {
  addDays,
  type Display,
  displaySchema,
  type Occurrence,
  resolveDisplay,
  type ViewData,
} from "@/lib/modules/calendar/schema";

/** A form holds null for a theme value that was cleared. */
export const displayFormSchema = z.preprocess(
  (display: Display) => {
    const theme = Object.entries(display.theme).filter(([, value]) => value != null);
    return { ...display, theme: Object.fromEntries(theme) };
  },
  displaySchema.refine((each) => each.end_hour > each.start_hour, {
    path: ["end_hour"],
    ...problem("calendar.errors.hours"),
  }),
);

const BLANK = {
  provider: "events",
  recurrence_id: null,
  editable: false,
  description: "",
  location: "",
  color: null,
  url: "https://school.example/",
  image_url: null,
  links: [],
  fields: [],
  extra: {},
};

/** The settings as they stand, on invented events. */
export function DisplayPreview({ display }: { display: Display }): ReactNode {
  const t = useTranslations("calendar");
  const valid = displayFormSchema.safeParse(display).data;

  async function provider({ from }: { from: string }): Promise<ViewData> {
    const event = (word: "choir" | "trip" | "concert", starts_at: string, ends_at: string): Occurrence => {
      const [id, all_day, category] = [
        word + starts_at,
        word === "trip",
        t(word === "trip" ? "sample.term" : "sample.arts"),
      ];
      return { ...BLANK, id, event_id: id, title: t(`sample.${word}`), category, starts_at, ends_at, all_day };
    };
    const timed = (word: "choir" | "concert", day: number, hour: number): Occurrence =>
      event(word, `${addDays(from, day)}T${hour}:00:00Z`, `${addDays(from, day)}T${hour + 1}:30:00Z`);
    const choir = [1, 8, 15, 22, 29].map((day) => timed("choir", day, 12));
    return {
      occurrences: [...choir, timed("concert", 17, 18), event("trip", addDays(from, 4), addDays(from, 9))],
      notices: [],
    };
  }

  return (
    <Section title={t("display.preview")}>
      <Calendar
        source="preview"
        memory="none"
        timeZone="UTC"
        provider={provider}
        display={resolveDisplay(valid ?? {})}
      />
    </Section>
  );
}
