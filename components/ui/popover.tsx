"use client";

import * as Primitive from "@radix-ui/react-popover";
import type { ComponentProps, ReactElement, ReactNode } from "react";
import { cn } from "./cn";
import { FLOATING_STYLE } from "./styles";

interface PopoverProps extends ComponentProps<typeof Primitive.Content> {
  trigger: ReactElement;
  /** Names the panel for screen readers. */
  label?: string;
  open?: boolean;
  onOpenChange?(open: boolean): void;
}

export function Popover({ trigger, label, open, onOpenChange, className, ...props }: PopoverProps): ReactNode {
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          aria-label={label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          // A dialog behind the panel would otherwise swallow its scrolling.
          onWheel={(event) => event.stopPropagation()}
          onTouchMove={(event) => event.stopPropagation()}
          className={cn(
            FLOATING_STYLE,
            "max-h-(--radix-popover-content-available-height) w-72 max-w-[calc(100vw-1rem)] overflow-y-auto p-3",
            className,
          )}
          {...props}
        />
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export const PopoverClose = Primitive.Close;
