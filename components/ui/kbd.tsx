"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useSyncExternalStore } from "react";
import { cn } from "./cn";

const SYMBOLS: Record<string, string> = { up: "↑", down: "↓", left: "←", right: "→", enter: "↵", shift: "⇧" };

/** Names keys written as for `useHotkey`: `mod+k` is ⌘ K on a Mac and Ctrl K elsewhere. */
export function useKeyNames(): (keys: string) => string[] {
  const t = useTranslations("ui.keys");
  const apple = useSyncExternalStore(
    () => () => {},
    () => /Mac|iPhone|iPad/.test(navigator.userAgent),
    () => false,
  );
  const names: Record<string, string> = {
    ...SYMBOLS,
    mod: apple ? "⌘" : t("control"),
    alt: apple ? "⌥" : t("alt"),
    escape: t("escape"),
  };
  return (keys) => keys.split("+").map((key) => names[key] ?? key.charAt(0).toUpperCase() + key.slice(1));
}

export function Kbd({ keys, className }: { keys: string; className?: string }): ReactNode {
  const nameKeys = useKeyNames();
  return (
    <span className={cn("inline-flex shrink-0 gap-0.5 [direction:ltr]", className)}>
      {nameKeys(keys).map((name) => (
        <kbd
          key={name}
          className="flex h-5 min-w-5 items-center justify-center rounded-sm border px-1 font-sans text-xs font-normal text-muted"
        >
          {name}
        </kbd>
      ))}
    </span>
  );
}
