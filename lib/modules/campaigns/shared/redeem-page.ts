import type { RedeemSettings } from "./redeem-settings";
import type { Refusal } from "./refusals";

type PageSettings = Omit<Pick<RedeemSettings, keyof RedeemSettings & `page_${string}`>, "page_enabled">;

/** All that the public may know of a workspace. */
export interface PageLook extends PageSettings {
  name: string;
  /** A URL. */
  logo?: string;
}

export interface PageSuccess {
  name: string;
  description: string | null;
  rewards: { name: string; amount: number; icon?: string | null; description?: string | null }[];
}

export type PageAnswer = PageSuccess | { error: Refusal; wait_seconds: number };

export function pageLookOf(settings: PageSettings, brand: Pick<PageLook, "name" | "logo">): PageLook {
  const { page_title, page_intro, page_accent, page_scheme, page_player, page_player_label } = settings;
  return { ...brand, page_title, page_intro, page_accent, page_scheme, page_player, page_player_label };
}

/** Black or white, whichever reads better on a `#rrggbb` colour. One of the two always reaches 4.5:1. */
export function textColourOn(colour: string): "black" | "white" {
  const luminance = [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const channel = parseInt(colour.slice(1 + index * 2, 3 + index * 2), 16) / 255;
    return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  }, 0);
  return luminance > 0.179 ? "black" : "white";
}
