import Link from "next/link";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";

interface LinkRowProps {
  path: string;
  leading: ReactNode;
  title: string;
  subtitle?: string;
  /** At the row's end. */
  children: ReactNode;
}

export function LinkRow({ path, leading, title, subtitle, children }: LinkRowProps): ReactNode {
  const { href } = useWorkspace();
  return (
    <li>
      <Link
        href={href(path)}
        prefetch={false}
        className="flex min-h-14 items-center gap-3 px-4 py-2 -outline-offset-2 transition-colors hover:bg-subtle"
      >
        {leading}
        <span className="min-w-0 flex-1">
          <span className="block truncate font-medium">
            <bdi>{title}</bdi>
          </span>
          <span className="line-clamp-2 text-muted">
            <bdi>{subtitle}</bdi>
          </span>
        </span>
        <span className="flex shrink-0 flex-col items-end gap-x-3 gap-y-0.5 text-xs text-muted sm:flex-row sm:items-center">
          {children}
        </span>
      </Link>
    </li>
  );
}
