"use client";

import { DialogTitle } from "@radix-ui/react-dialog";
import { Command } from "cmdk";
import { Search } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Icon } from "@/components/ui/icon";
import { Kbd } from "@/components/ui/kbd";
import { Modal } from "@/components/ui/modal";
import { Spinner } from "@/components/ui/spinner";
import { ITEM_STYLE } from "@/components/ui/styles";
import { mayLeave } from "../use-unsaved";
import { usePalettePreferences } from "./preferences";
import { type PaletteItem, rank } from "./rank";
import { type CommandSources, useCommands } from "./use-commands";
import { useFound } from "./use-found";
import { useRecent } from "./use-recent";

const HEADING =
  "**:[[cmdk-group-heading]]:px-2.5 **:[[cmdk-group-heading]]:pt-2 **:[[cmdk-group-heading]]:pb-1 **:[[cmdk-group-heading]]:text-xs **:[[cmdk-group-heading]]:text-muted";

export function Palette({ onClose, ...sources }: CommandSources & { onClose(): void }): ReactNode {
  const t = useTranslations("admin.palette");
  const router = useRouter();
  const [typed, setTyped] = useState("");
  const [pointed, setPointed] = useState("");
  const [{ hidden }] = usePalettePreferences();
  const search = typed.trim();

  const commands = useCommands(sources);
  const { recent, remember } = useRecent(Object.values(commands).flat());
  const { found, loading, failed } = useFound(search && !hidden.includes("records") ? search : null);

  const sections = { recent: search ? [] : recent, ...commands };
  const own = (["recent", "screens", "actions", "preferences"] as const)
    .filter((name) => !hidden.includes(name))
    .map((name) => ({ heading: t(`sections.${name}`), items: sections[name] }));
  const groups = (search ? rank(own, found, search) : own).filter(({ items }) => items.length);
  const valueOf = (heading: string, item: PaletteItem): string => `${heading} ${item.id}`;
  const values = groups.flatMap(({ heading, items }) => items.map((item) => valueOf(heading, item)));

  async function choose(item: PaletteItem): Promise<void> {
    remember(item);
    onClose();
    item.run?.();
    if (!item.href) return;
    const staying = new URL(item.href, location.href).pathname === location.pathname;
    if (staying || (await mayLeave())) router.push(item.href);
  }

  return (
    <Modal
      open
      onOpenChange={onClose}
      aria-describedby={undefined}
      className="inset-x-3 top-3 mx-auto max-w-xl animate-pop overflow-hidden rounded-xl border sm:top-[14dvh]"
    >
      <DialogTitle className="sr-only">{t("title")}</DialogTitle>
      <Command
        loop
        shouldFilter={false}
        // Its Ctrl-K and Ctrl-P would take the keys that close the palette.
        vimBindings={false}
        label={t("placeholder")}
        value={values.includes(pointed) ? pointed : (values[0] ?? "")}
        onValueChange={setPointed}
      >
        <div className="flex items-center gap-2.5 border-b px-4 text-muted">
          {loading ? <Spinner /> : <Search aria-hidden />}
          <Command.Input
            dir="auto"
            maxLength={200}
            value={typed}
            onValueChange={setTyped}
            placeholder={t("placeholder")}
            className="h-12 min-w-0 flex-1 text-base text-text outline-none placeholder:text-muted touch:text-lg"
          />
        </div>
        <Command.List
          label={t("results")}
          className={cn("max-h-[min(24rem,55dvh)] scroll-py-8 overflow-y-auto p-1.5", HEADING)}
        >
          {groups.map(({ heading, items }) => (
            <Command.Group key={heading} heading={heading}>
              {items.map((item) => (
                <Command.Item
                  key={item.id}
                  value={valueOf(heading, item)}
                  onSelect={() => void choose(item)}
                  className={cn(ITEM_STYLE, "group min-h-control-lg gap-2.5 px-2.5")}
                >
                  <Icon name={item.icon} className="text-muted group-data-[selected=true]:text-accent-text" />
                  <bdi className="truncate">{item.title}</bdi>{" "}
                  {item.subtitle && (
                    <bdi className="min-w-0 shrink-100 truncate text-xs text-muted">{item.subtitle}</bdi>
                  )}
                </Command.Item>
              ))}
            </Command.Group>
          ))}
        </Command.List>
      </Command>
      <p
        role="status"
        className={cn("px-4 text-center wrap-anywhere text-muted empty:hidden", values.length ? "pb-3" : "pt-6 pb-9")}
      >
        {failed ? t("failed") : !values.length && search && (loading ? t("searching") : t("empty", { search }))}
      </p>
      <div className="flex h-10 items-center gap-1.5 border-t ps-4 pe-1.5 text-xs text-muted touch:hidden">
        <Kbd keys="up+down" /> <span className="me-3">{t("move")}</span>
        <Kbd keys="enter" /> {t("open")}
        <Button variant="ghost" size="sm" className="ms-auto text-xs font-normal" onClick={sources.onHelp}>
          {t("customise")}
        </Button>
      </div>
    </Modal>
  );
}
