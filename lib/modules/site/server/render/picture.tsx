/** @jsxImportSource preact */
import type { ComponentChildren, VNode } from "preact";
import { type Rendition, renditionSize, type StoredFile } from "@/lib/modules/files/server";
import type { Scene } from "./scene";

type Box = readonly [width: number, height: number];

/** The boxes that each kind of picture is fitted to, smallest first. */
export const PRESETS = {
  hero: [
    [800, 600],
    [1280, 720],
    [1920, 1080],
  ],
  image: [
    [400, 400],
    [800, 800],
    [1600, 1600],
  ],
  gallery: [
    [400, 300],
    [800, 600],
    [1600, 1200],
  ],
  first_of_two: [
    [400, 250],
    [800, 500],
    [1600, 1000],
  ],
  second_of_two: [
    [200, 250],
    [400, 500],
    [800, 1000],
  ],
} as const satisfies Record<string, readonly Box[]>;

/** A phone gets a hero cut to its own shape. Scaled to fit instead, a wide picture would be stretched to fill it. */
const HERO_ON_PHONE: Rendition = { width: 768, height: 1024, fit: "cover", format: "webp", quality: 90 };

/** For a lightbox and for search engines. */
export const FULL_SIZE: Rendition = { width: 1600, height: 1600, fit: "contain", format: "jpeg" };

interface PictureProps {
  page: Scene;
  file: StoredFile;
  preset: keyof typeof PRESETS;
  /** Such as `16:9`, cut around the focal point. */
  ratio?: string;
  /** How wide it is drawn on a wide screen, in pixels. */
  width: number;
  /** Used when the file has no description of its own. */
  alt?: string;
  eager?: boolean;
}

function renditions({ preset, ratio = "auto" }: PictureProps, format: Rendition["format"]): Rendition[] {
  const [across, down] = ratio.split(":").map(Number);
  const quality = preset === "hero" ? 90 : 85;
  return PRESETS[preset].map(([width, height]) =>
    across && down
      ? { width, height: Math.round((width * down) / across), fit: "cover", format, quality }
      : { width, height, fit: "contain", format, quality },
  );
}

/** An image is never enlarged, so a small one gives fewer candidates. */
function sourceSet({ page, file }: PictureProps, all: Rendition[]): string {
  const byWidth = new Map(all.map((rendition) => [renditionSize(file, rendition).width, rendition]));
  return [...byWidth].map(([width, rendition]) => `${page.imageUrl(file, rendition)} ${width}w`).join(", ");
}

export function Picture(props: PictureProps): VNode {
  const { page, file, preset, ratio, width, alt = "", eager } = props;
  const fallbacks = renditions(props, file.has_alpha ? "png" : "jpeg");
  const [, medium = FULL_SIZE, large = FULL_SIZE] = fallbacks;
  const sizes =
    preset === "hero"
      ? "100vw"
      : `(min-width: 1024px) ${width}px, (min-width: 640px) ${Math.min(100, Math.round(width / 8))}vw, 100vw`;
  const { x, y } = file.focal_point;
  const focus =
    x === 0.5 && y === 0.5 ? undefined : `object-position:${Math.round(x * 10) * 10}% ${Math.round(y * 10) * 10}%`;
  return (
    <picture data-ratio={ratio === "auto" ? undefined : ratio}>
      {preset === "hero" && (
        <source
          media="(max-width: 767px) and (orientation: portrait)"
          type="image/webp"
          srcset={page.imageUrl(file, HERO_ON_PHONE)}
          {...renditionSize(file, HERO_ON_PHONE)}
        />
      )}
      <source type="image/webp" srcset={sourceSet(props, renditions(props, "webp"))} sizes={sizes} />
      <img
        src={page.imageUrl(file, width > 800 ? large : medium)}
        {...renditionSize(file, large)}
        style={focus}
        alt={page.text(file.alt) || alt}
        loading={eager ? undefined : "lazy"}
        decoding={eager ? undefined : "async"}
        fetchpriority={eager ? "high" : undefined}
      />
    </picture>
  );
}

interface ZoomProps {
  page: Scene;
  file: StoredFile;
  enabled: boolean;
  children: ComponentChildren;
}

/** A link to the picture at full size, which the page's script opens in a lightbox. */
export function Zoom({ page, file, enabled, children }: ZoomProps): VNode {
  if (!enabled) return <>{children}</>;
  page.enhancements.add("script").add("lightbox");
  const href = page.imageUrl(file, { ...FULL_SIZE, format: "webp" });
  return (
    <a class="zoom" href={href} data-lightbox>
      {children}
      <span class="unseen">{page.t("enlarge")}</span>
    </a>
  );
}
