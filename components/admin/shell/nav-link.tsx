"use client";

import Link, { useLinkStatus } from "next/link";
import { type ReactNode, useEffect, useRef } from "react";
import { cn } from "@/components/ui/cn";
import { Icon } from "@/components/ui/icon";

export interface NavEntry {
  href: string;
  label: string;
  icon: string;
}

function NavIcon({ name, current }: { name: string; current: boolean }): ReactNode {
  const { pending } = useLinkStatus();
  return <Icon name={name} className={cn(current && "text-accent-text", pending && "animate-pulse")} />;
}

export function NavLink({ href, label, icon, current }: NavEntry & { current: boolean }): ReactNode {
  const item = useRef<HTMLLIElement>(null);
  // In a short window the list scrolls. Not with `scrollIntoView`, which would also move where Tab starts.
  useEffect(() => {
    const list = item.current?.closest("[data-links]");
    if (!current || !item.current || !list) return;
    list.scrollTop += Math.max(0, item.current.getBoundingClientRect().bottom - list.getBoundingClientRect().bottom);
  }, [current]);
  return (
    <li ref={item}>
      <Link
        href={href}
        // Twenty links in view would each have the server render a page.
        prefetch={false}
        aria-current={current ? "page" : undefined}
        className={cn(
          "flex h-control-sm items-center gap-2.5 rounded-md px-2 font-medium -outline-offset-2 transition-colors hover:bg-hover hover:text-text",
          current ? "bg-hover text-text" : "text-muted",
        )}
      >
        <NavIcon name={icon} current={current} />
        <bdi className="truncate">{label}</bdi>
      </Link>
    </li>
  );
}
