"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useSyncExternalStore } from "react";
import { cn } from "./cn";

const SYMBOLS: Record<string, string> = { up: "↑", down: "↓", left: "←", right: "→", enter: "↵", shift: "⇧" };

function useIsApple(): boolean {
  return useSyncExternalStore(
    () => () => {},
    () => /Mac|iPhone|iPad/.test(navigator.userAgent),
    () => false,
  );
}

/** `keys` is written as for `useHotkey`: `mod+k` shows ⌘ K on a Mac and Ctrl K elsewhere. */
export function Kbd({ keys, className }: { keys: string; className?: string }): ReactNode {
  const t = useTranslations("ui.keys");
  const apple = useIsApple();
  const names: Record<string, string> = {
    ...SYMBOLS,
    mod: apple ? "⌘" : t("control"),
    alt: apple ? "⌥" : t("alt"),
    escape: t("escape"),
  };
  return (
    <span dir="ltr" className={cn("inline-flex shrink-0 gap-0.5", className)}>
      {keys.split("+").map((key) => (
        <kbd
          key={key}
          className="flex h-5 min-w-5 items-center justify-center rounded-sm border px-1 font-sans text-xs font-normal text-muted capitalize"
        >
          {names[key] ?? key}
        </kbd>
      ))}
    </span>
  );
}
