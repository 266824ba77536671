"use client";

import { ImageOff } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import useSWR, { mutate } from "swr";
import { useWorkspace } from "@/components/admin/workspace";
import { cn } from "@/components/ui/cn";
import { fileUrl, type ImageSize } from "@/lib/modules/files/schema";

const editKey = (id: string): string[] => ["image-edited", id];

/** Makes every `FileImage` of the file load again: a page keeps showing an image until its URL changes. */
export function reloadImage(id: string): void {
  void mutate(editKey(id), Date.now());
}

interface FileImageProps extends Omit<ComponentProps<"img">, "src" | "id"> {
  id: string;
  size?: ImageSize;
}

export function FileImage({ id, size, alt = "", className, ...props }: FileImageProps): ReactNode {
  const { workspace } = useWorkspace();
  const { data: edited } = useSWR<number>(editKey(id), null);
  const [failed, setFailed] = useState<string>();
  const src = fileUrl(workspace.slug, id, size) + (edited ? `&edited=${edited}` : "");
  if (failed === src) {
    return (
      <span className={cn("flex items-center justify-center bg-subtle text-muted", className)}>
        <ImageOff aria-hidden />
        <span className="sr-only">{alt}</span>
      </span>
    );
  }
  return (
    <img
      src={src}
      alt={alt}
      loading="lazy"
      decoding="async"
      className={className}
      onError={() => setFailed(src)}
      {...props}
    />
  );
}
