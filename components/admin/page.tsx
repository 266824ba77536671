"use client";

import { ChevronRight } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import { type ComponentProps, type ReactNode, useId } from "react";
import { cn } from "@/components/ui/cn";
import { useOptionalWorkspace } from "./workspace";

const WIDTHS = { narrow: "max-w-3xl", wide: "max-w-7xl", full: "" };

/** A screen's column: its gutters, and the space between its parts. */
export function Page({
  width = "wide",
  className,
  ...props
}: ComponentProps<"div"> & { width?: keyof typeof WIDTHS }): ReactNode {
  const column = "mx-auto flex w-full min-w-0 flex-col gap-5 px-4 pt-5 pb-12 md:px-8 md:pt-7";
  return <div className={cn(column, WIDTHS[width], className)} {...props} />;
}

interface PageHeaderProps {
  title: ReactNode;
  description?: ReactNode;
  /** The screens above this one. */
  breadcrumbs?: { label: string; path: string }[];
  /** Beside the title, such as a status. */
  badge?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ title, description, breadcrumbs, badge, actions }: PageHeaderProps): ReactNode {
  const t = useTranslations("admin.shell");
  const workspace = useOptionalWorkspace();
  return (
    <header>
      {breadcrumbs && (
        <nav aria-label={t("breadcrumbs")} className="mb-1 flex items-center gap-1 text-muted">
          {breadcrumbs.map(({ label, path }) => (
            <span key={path} className="flex min-w-0 items-center gap-1">
              <Link
                href={workspace?.href(path) ?? path}
                dir="auto"
                className="truncate rounded-sm hover:text-text touch:py-2"
              >
                {label}
              </Link>
              <ChevronRight aria-hidden className="size-3.5 rtl:rotate-180" />
            </span>
          ))}
        </nav>
      )}
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-56">
          <div className="flex min-h-8 flex-wrap items-center gap-x-2.5">
            <h1 dir="auto" className="min-w-0 text-xl font-semibold wrap-anywhere">
              {title}
            </h1>
            {badge}
          </div>
          {description && <div className="max-w-2xl text-muted">{description}</div>}
        </div>
        {actions && <div className="flex max-w-full flex-wrap items-center gap-2">{actions}</div>}
      </div>
    </header>
  );
}

interface SectionProps {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** A titled part of a screen. It draws no box: put a `Card` or a list inside. */
export function Section({ title, description, actions, className, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className={cn("flex min-w-0 flex-col gap-3 [section+&]:mt-3", className)}>
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2">
        <div className="min-w-0 flex-1 basis-56">
          <h2 id={id} dir="auto" className="text-base font-semibold">
            {title}
          </h2>
          {description && <div className="mt-0.5 max-w-2xl text-muted">{description}</div>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
