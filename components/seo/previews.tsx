"use client";

import { ImageIcon } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useApi } from "@/components/admin/use-api";
import { FileImage } from "@/components/files/file-image";
import { cn } from "@/components/ui/cn";
import { directionOf } from "@/lib/core/localised";
import { coverRegion, type FileInfo } from "@/lib/modules/files/schema";
import { LENGTHS, shorten } from "@/lib/modules/seo/schema";

interface PreviewProps {
  url: string;
  title: string;
  description: string;
  locale: string;
}

function readable(url: string): { host: string; steps: string[] } {
  try {
    const { host, pathname } = new URL(url);
    return { host, steps: decodeURI(pathname).split("/").filter(Boolean) };
  } catch {
    return { host: url, steps: [] };
  }
}

export function SearchPreview({
  url,
  title,
  description,
  locale,
  siteName,
}: PreviewProps & { siteName: string }): ReactNode {
  const t = useTranslations("seo.previews");
  const { host, steps } = readable(url);
  return (
    <figure
      aria-label={t("search")}
      lang={locale}
      dir={directionOf(locale)}
      className="rounded-lg border bg-surface p-3"
    >
      <p className="truncate">{siteName}</p>
      <p className="truncate text-xs text-muted">
        <bdi dir="ltr">{[host, ...steps].join(" › ")}</bdi>
      </p>
      <p className="mt-1 text-lg wrap-anywhere text-info">{shorten(title, LENGTHS.title.good[1])}</p>
      <p className="wrap-anywhere text-muted">{shorten(description, LENGTHS.description.max) || t("no_description")}</p>
    </figure>
  );
}

/** Placed as the server crops it: round the focal point. */
function CroppedImage({ id, width, height }: { id: string; width: number; height: number }): ReactNode {
  const { data: file } = useApi<FileInfo>(`/files/${id}`);
  const size = { width: file?.width ?? width, height: file?.height ?? height };
  const region = coverRegion(size, { width, height }, file?.focal_point ?? { x: 0.5, y: 0.5 });
  const along = (offset: number, spare: number) => `${spare ? (100 * offset) / spare : 50}%`;
  const objectPosition = `${along(region.left, size.width - region.width)} ${along(region.top, size.height - region.height)}`;
  return <FileImage id={id} size="medium" className="absolute size-full object-cover" style={{ objectPosition }} />;
}

interface ShareProps extends PreviewProps {
  label: string;
  imageId: string | null | undefined;
  /** The picture's height, at 1200 wide. A square one stands beside the text. */
  height: number;
}

export function SharePreview({ label, url, title, description, locale, imageId, height }: ShareProps): ReactNode {
  const t = useTranslations("seo.previews");
  const beside = height === 1200 || !imageId;
  return (
    <figure
      aria-label={label}
      lang={locale}
      dir={directionOf(locale)}
      className={cn("max-w-lg overflow-hidden rounded-lg border bg-surface", beside && "flex")}
    >
      <div
        className={cn("relative flex items-center justify-center bg-subtle text-muted", beside && "w-24 shrink-0")}
        style={{ aspectRatio: beside ? 1 : 1200 / height }}
      >
        {imageId ? (
          <CroppedImage id={imageId} width={1200} height={height} />
        ) : (
          <ImageIcon aria-label={t("no_image")} />
        )}
      </div>
      <div className="min-w-0 self-center p-3">
        <p className="truncate text-xs text-muted">{readable(url).host}</p>
        <p className="truncate text-base font-semibold">{title}</p>
        <p className="line-clamp-2 wrap-anywhere text-muted">{description}</p>
      </div>
    </figure>
  );
}
