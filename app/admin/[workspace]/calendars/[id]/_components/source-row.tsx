"use client";

import { Ellipsis } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Menu } from "@/components/ui/menu";

export function RowList({ empty, children }: { empty: string; children: ReactNode[] }): ReactNode {
  return (
    <Card>
      {children.length ? <ul className="divide-y">{children}</ul> : <p className="px-4 py-3 text-muted">{empty}</p>}
    </Card>
  );
}

interface SourceRowProps {
  name: string;
  color: string | null;
  summary: ReactNode;
  badge: ReactNode;
  /** Menu items. */
  actions: ReactNode;
  children?: ReactNode;
}

/** A subscription or a provider. */
export function SourceRow({ name, color, summary, badge, actions, children }: SourceRowProps): ReactNode {
  const t = useTranslations("calendar");
  return (
    <li className="flex flex-col gap-2 px-4 py-3">
      <div className="flex items-center gap-3">
        <span className="size-2.5 shrink-0 rounded-full bg-accent" style={{ background: color ?? undefined }} />
        <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-3 gap-y-1">
          <div className="min-w-0 flex-1 basis-48">
            <p dir="auto" className="truncate font-medium">
              {name}
            </p>
            <p className="text-muted">{summary}</p>
          </div>
          {badge}
        </div>
        <Menu
          align="end"
          trigger={
            <IconButton label={t("actions", { name })}>
              <Ellipsis />
            </IconButton>
          }
        >
          {actions}
        </Menu>
      </div>
      {children}
    </li>
  );
}
