import { z } from "zod";
import { useStored } from "../use-stored";
import { useWorkspace } from "../workspace";
import type { PaletteItem } from "./rank";

const PREFIX = "tungsten.recent.";
const MOST = 5;
/** They can hold the name of someone who has since been erased. */
const KEPT_MS = 7 * 86_400_000;

const entrySchema = z.object({
  id: z.string(),
  at: z.number(),
  /** Set for a search result. A command is looked up again, in case the person may no longer use it. */
  found: z
    .object({ title: z.string(), subtitle: z.string().optional(), icon: z.string(), href: z.string() })
    .optional(),
});
const schema = z.array(entrySchema).catch([]);

export function useRecent(commands: PaletteItem[]): { recent: PaletteItem[]; remember(item: PaletteItem): void } {
  const { actor, workspace } = useWorkspace();
  const [stored, store] = useStored(`${PREFIX}${workspace.id}.${actor.id}`, schema);
  const entries = stored.filter(({ at }) => Date.now() - at < KEPT_MS);
  const commandFor = (id: string): PaletteItem | undefined => commands.find((command) => command.id === id);
  return {
    recent: entries.flatMap(({ id, found }) => commandFor(id) ?? (found ? { id, ...found } : [])),
    remember({ id, title, subtitle, icon, href }) {
      if (!href) return;
      const entry = { id, at: Date.now(), found: commandFor(id) ? undefined : { title, subtitle, icon, href } };
      store([entry, ...entries.filter((other) => other.id !== id)].slice(0, MOST));
    },
  };
}

/** At sign-out, since a school's computer is often shared. */
export function forgetRecent(): void {
  try {
    for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) localStorage.removeItem(key);
  } catch {
    // Storage is switched off, so nothing was kept.
  }
}
