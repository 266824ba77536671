"use client";

import * as Primitive from "@radix-ui/react-tooltip";
import { type ReactElement, type ReactNode, useState } from "react";

interface TooltipProps {
  /** Without it nothing shows, and the child keeps its state and focus. */
  content: ReactNode;
  side?: "top" | "right" | "bottom" | "left";
  children: ReactElement;
}

export function Tooltip({ content, side, children }: TooltipProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Primitive.Root open={open && Boolean(content)} onOpenChange={setOpen}>
      <Primitive.Trigger
        asChild
        // Focus that a closing menu hands back after a click is no request for a tip.
        onFocus={(event) => event.target.matches(":focus-visible") || event.preventDefault()}
      >
        {children}
      </Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          side={side}
          sideOffset={6}
          collisionPadding={8}
          className="z-60 max-w-64 animate-fade rounded-md border bg-raised px-2 py-1 text-xs shadow-float"
        >
          {content}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
