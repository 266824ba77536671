"use client";

import * as Primitive from "@radix-ui/react-dropdown-menu";
import { Check } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactElement, ReactNode } from "react";
import { cn } from "./cn";
import { FLOATING_STYLE, ITEM_STYLE } from "./styles";

interface MenuProps extends ComponentProps<typeof Primitive.Content> {
  trigger: ReactElement;
  open?: boolean;
  onOpenChange?(open: boolean): void;
}

export function Menu({ trigger, open, onOpenChange, className, ...props }: MenuProps): ReactNode {
  const size = "max-h-(--radix-dropdown-menu-content-available-height) max-w-80 min-w-48 overflow-y-auto p-1";
  return (
    <Primitive.Root modal={false} open={open} onOpenChange={onOpenChange}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          loop
          align="end"
          sideOffset={4}
          collisionPadding={8}
          className={cn(FLOATING_STYLE, size, className)}
          {...props}
        />
      </Primitive.Portal>
    </Primitive.Root>
  );
}

interface MenuItemProps extends ComponentProps<typeof Primitive.Item> {
  icon?: ReactNode;
  trailing?: ReactNode;
  href?: string;
  download?: boolean | string;
  tone?: "danger" | "neutral";
  disabledReason?: string | false | null;
}

/** A dialog opened from here must not take the item, which is about to go, for its opener. */
function focusMenuButton(event: Event): void {
  const menu = (event.target as Element).closest("[role=menu]");
  if (!event.defaultPrevented) document.getElementById(menu?.getAttribute("aria-labelledby") ?? "")?.focus();
}

export function MenuItem({
  icon,
  trailing,
  href,
  download,
  tone,
  disabledReason,
  onSelect,
  className,
  children,
  ...props
}: MenuItemProps): ReactNode {
  const Anchor = download ? "a" : Link;
  const linked = href !== undefined && !disabledReason;
  const content = (
    <>
      {icon}
      <span className="min-w-0 flex-1">
        <span className="block truncate">{children}</span>
        {disabledReason && <span className="block text-xs">{disabledReason}</span>}
      </span>
      {trailing}
    </>
  );
  return (
    <Primitive.Item
      asChild={linked}
      disabled={Boolean(disabledReason)}
      onSelect={(event) => {
        onSelect?.(event);
        if (!linked) focusMenuButton(event);
      }}
      className={cn(ITEM_STYLE, tone === "danger" ? "text-danger" : "[&>svg]:text-muted", className)}
      {...props}
    >
      {linked ? (
        <Anchor href={href} download={download}>
          {content}
        </Anchor>
      ) : (
        content
      )}
    </Primitive.Item>
  );
}

const tick = (
  <Primitive.ItemIndicator className="ms-auto">
    <Check aria-hidden className="text-accent-text" />
  </Primitive.ItemIndicator>
);

/** Leaves the menu open, since several are often changed at once. */
export function MenuCheckboxItem({ children, ...props }: ComponentProps<typeof Primitive.CheckboxItem>): ReactNode {
  return (
    <Primitive.CheckboxItem onSelect={(event) => event.preventDefault()} className={ITEM_STYLE} {...props}>
      {children}
      {tick}
    </Primitive.CheckboxItem>
  );
}

export const MenuRadioGroup = Primitive.RadioGroup;

export function MenuRadioItem({ children, ...props }: ComponentProps<typeof Primitive.RadioItem>): ReactNode {
  return (
    <Primitive.RadioItem className={cn(ITEM_STYLE, "[&>svg]:text-muted")} {...props}>
      {children}
      {tick}
    </Primitive.RadioItem>
  );
}

export function MenuLabel({ className, ...props }: ComponentProps<typeof Primitive.Label>): ReactNode {
  return <Primitive.Label className={cn("truncate px-2 py-1.5 text-xs text-muted", className)} {...props} />;
}

export function MenuSeparator(): ReactNode {
  return <Primitive.Separator className="-mx-1 my-1 border-t" />;
}
