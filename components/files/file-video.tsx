"use client";

import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { fileUrl } from "@/lib/modules/files/schema";

export function FileVideo({ id, name }: { id: string; name: string }): ReactNode {
  const { workspace } = useWorkspace();
  const src = fileUrl(workspace.slug, id);
  return (
    <video src={src} aria-label={name} controls preload="metadata" className="aspect-video w-full rounded-lg bg-ink" />
  );
}
