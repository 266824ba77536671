import { z } from "zod";
import { useStored } from "../use-stored";

export const SECTIONS = ["recent", "screens", "actions", "records", "preferences"] as const;
export type SectionName = (typeof SECTIONS)[number];

/** The first is the default. */
export const PALETTE_KEYS = ["mod+k", "mod+p", "mod+j", "mod+e", "mod+/"] as const;

const schema = z
  .object({ version: z.literal(1), keys: z.string(), hidden: z.array(z.string()) })
  .catch({ version: 1, keys: PALETTE_KEYS[0], hidden: [] });

type Preferences = z.output<typeof schema>;

export function usePalettePreferences(): [Preferences, (preferences: Preferences) => void] {
  return useStored("tungsten.palette", schema);
}
