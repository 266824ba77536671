"use client";

import type { ReactNode } from "react";
import { useApi } from "@/components/admin/use-api";
import type { FileInfo } from "@/lib/modules/files/schema";

export function FileName({ id }: { id: string }): ReactNode {
  const { data, error } = useApi<FileInfo>(`/files/${id}`, { revalidateOnFocus: false });
  return (
    <span className="flex min-w-0 flex-1">
      <bdi className="truncate">{data?.name ?? error?.message}</bdi>
    </span>
  );
}
