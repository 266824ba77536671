import { localise } from "@/lib/core/localised";
import { findFiles, type Rendition, renditionSize } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import type { SeoPage } from "./page";

export interface ShareImage {
  url: string;
  width: number;
  height: number;
  alt: string;
}

// JPEG, because some of the programs that draw link previews read nothing newer.
const cropped = (width: number, height: number): Rendition => ({ width, height, fit: "cover", format: "jpeg" });
const SIZES = { og: cropped(1200, 630), summary_large_image: cropped(1200, 600), summary: cropped(600, 600) };

/** The chosen picture, or else the hero's, cropped round its focal point. A private file is never one. */
export async function shareImages(
  context: Context,
  { seo = {}, content, locale, imageUrl }: SeoPage,
): Promise<{ og?: ShareImage; twitter?: ShareImage }> {
  const forOpenGraph = [seo.og_image, seo.og_use_hero_image === false ? null : content?.hero_image_id];
  const forTwitter = [seo.twitter_image, ...forOpenGraph];
  const files = await findFiles(
    context,
    forTwitter.flatMap((id) => id || []),
  );

  function first(ids: (string | null | undefined)[], rendition: Rendition): ShareImage | undefined {
    const file = ids
      .map((id) => files.get(id ?? ""))
      .find((each) => each?.kind === "image" && each.status === "completed" && !each.audience);
    if (!file) return undefined;
    const alt = localise(file.alt, locale, ...context.workspace.locales);
    return { url: imageUrl(file, rendition), ...renditionSize(file, rendition), alt };
  }

  return {
    og: first(forOpenGraph, SIZES.og),
    twitter: first(forTwitter, SIZES[seo.twitter_card ?? "summary_large_image"]),
  };
}
