"use client";

import { Search } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, startTransition, useState } from "react";
import { Button } from "@/components/ui/button";
import { Kbd } from "@/components/ui/kbd";
import { useHotkey } from "@/components/ui/use-hotkey";
import { Inbox } from "../notices/inbox";
import { Palette } from "../palette/palette";
import { usePalettePreferences } from "../palette/preferences";
import { forgetRecent } from "../palette/use-recent";
import { mayLeave } from "../use-unsaved";
import { Drawer } from "./drawer";
import { HelpLink } from "./help-link";
import type { ShellData } from "./shell-data";
import { ShortcutHelp } from "./shortcut-help";
import { Sidebar } from "./sidebar";
import { TopBarElement } from "./top-bar-slot";

interface ShellProps extends ShellData {
  signOut(): Promise<void>;
  children: ReactNode;
}

export function Shell({ signOut, children, ...data }: ShellProps): ReactNode {
  const t = useTranslations("admin.shell");
  const [{ keys }] = usePalettePreferences();
  const [layer, setLayer] = useState<"palette" | "help" | null>(null);
  const [slot, setSlot] = useState<HTMLElement | null>(null);

  useHotkey(keys, () => {
    // Another dialog is waiting for an answer, which the palette must not be a way around.
    if (!layer && document.querySelector("[data-modal]")) return;
    setLayer(layer === "palette" ? null : "palette");
  });
  useHotkey("?", () => setLayer("help"));
  useHotkey("/", () => {
    const box = document.querySelector<HTMLInputElement>("main [data-page-search], main input[type=search]");
    if (!box) return setLayer("palette");
    box.focus();
    box.select();
  });

  const handlers = {
    onHelp: () => setLayer("help"),
    async onSignOut() {
      if (!(await mayLeave())) return;
      forgetRecent();
      startTransition(signOut);
    },
  };
  const sidebar = <Sidebar {...data} {...handlers} />;

  return (
    <div className="flex min-h-dvh">
      <a
        href="#content"
        className="fixed start-2 top-2 z-60 rounded-md bg-raised px-3 py-2 font-medium shadow-float not-focus:-top-20"
      >
        {t("skip")}
      </a>
      <aside className="sticky top-0 h-dvh w-60 shrink-0 border-e max-lg:hidden print:hidden">{sidebar}</aside>
      <div className="flex min-w-0 flex-1 flex-col bg-surface">
        <header className="sticky top-0 z-30 flex h-bar shrink-0 items-center gap-1 border-b bg-surface px-2 md:px-6 print:hidden">
          <Drawer>{sidebar}</Drawer>
          <Button
            variant="ghost"
            icon={<Search aria-hidden />}
            aria-haspopup="dialog"
            className="me-auto gap-2 px-2 font-normal"
            onClick={() => setLayer("palette")}
          >
            {t("search")}
            <Kbd keys={keys} className="ms-1 max-sm:hidden touch:hidden" />
          </Button>
          <div ref={setSlot} className="flex min-w-0 items-center gap-1" />
          <HelpLink />
          <Inbox />
        </header>
        <main id="content" tabIndex={-1} className="flex min-w-0 flex-1 flex-col outline-none">
          <TopBarElement value={slot}>{children}</TopBarElement>
        </main>
      </div>
      {layer === "palette" && <Palette {...data} {...handlers} onClose={() => setLayer(null)} />}
      {layer === "help" && <ShortcutHelp onClose={() => setLayer(null)} />}
    </div>
  );
}
