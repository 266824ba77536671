"use client";

import * as Primitive from "@radix-ui/react-tabs";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { currentLink } from "./current-link";

const LIST = "flex shrink-0 gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--color-border)] [scrollbar-width:none]";
const TAB =
  "flex h-control-lg shrink-0 items-center gap-1.5 border-y-2 border-transparent font-medium whitespace-nowrap text-muted -outline-offset-2 transition-colors hover:text-text aria-selected:border-b-accent aria-selected:text-text aria-[current=page]:border-b-accent aria-[current=page]:text-text";

export const Tabs = Primitive.Root;

export function TabsList({ className, ...props }: ComponentProps<typeof Primitive.List>): ReactNode {
  return <Primitive.List className={cn(LIST, className)} {...props} />;
}

export function TabsTrigger({ className, ...props }: ComponentProps<typeof Primitive.Trigger>): ReactNode {
  return <Primitive.Trigger className={cn(TAB, className)} {...props} />;
}

export function TabsContent({ className, ...props }: ComponentProps<typeof Primitive.Content>): ReactNode {
  return <Primitive.Content className={cn("pt-4", className)} {...props} />;
}

interface LinkTabsProps {
  label: string;
  /** `current` is needed only when the path does not tell the tabs apart. */
  tabs: { href: string; label: ReactNode; current?: boolean }[];
  className?: string;
}

function reveal(tab: HTMLAnchorElement | null): void {
  tab?.scrollIntoView({ block: "nearest", inline: "center" });
}

/** Tabs that are pages of their own. */
export function LinkTabs({ label, tabs, className }: LinkTabsProps): ReactNode {
  const here = currentLink(
    usePathname(),
    tabs.map(({ href }) => href),
  );
  return (
    <nav aria-label={label} className={cn(LIST, className)}>
      {tabs.map(({ href, label, current = href === here }) => (
        <Link key={href} href={href} className={TAB} {...(current && { "aria-current": "page", ref: reveal })}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
