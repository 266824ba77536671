"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { ControlProps } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { DEFAULT_SITE_SETTINGS, themeColours } from "@/lib/modules/site/schema";

interface AccentInputProps extends ControlProps {
  value: string;
  onChange(colour: string): void;
}

/** The accent, beside the colours that the site makes from it. */
export function AccentInput({ value, onChange, ...control }: AccentInputProps): ReactNode {
  const t = useTranslations("site.settings");
  const accent = /^#[\da-f]{6}$/i.test(value) ? value : DEFAULT_SITE_SETTINGS.accent;
  const colours = themeColours(accent);
  const samples = [
    ["--accent", "--on-accent"],
    ["--tint", "--accent-text"],
    ["--dark", "--accent-light"],
  ] as const;
  return (
    <div className="flex flex-wrap items-center gap-2">
      <input
        type="color"
        aria-label={t("pick_accent")}
        value={accent}
        onChange={(event) => onChange(event.target.value)}
        className="size-control shrink-0 cursor-pointer rounded-md border border-border-strong p-0.5"
      />
      <div className="w-28">
        <Input
          {...control}
          dir="ltr"
          autoComplete="off"
          className="font-mono"
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      </div>
      {samples.map(([back, front]) => (
        <span
          key={back}
          aria-hidden
          style={{ background: colours[back], color: colours[front] }}
          className="flex h-control items-center rounded-md border px-3 font-medium"
        >
          {t("sample")}
        </span>
      ))}
    </div>
  );
}
