"use client";

import * as Primitive from "@radix-ui/react-dialog";
import { type ComponentProps, type ReactElement, type ReactNode, useLayoutEffect, useRef } from "react";
import { cn } from "./cn";
import { useReturnFocus } from "./use-return-focus";

export interface ModalState {
  open?: boolean;
  onOpenChange?(open: boolean): void;
  trigger?: ReactElement;
  /** When false, only the dialog's own buttons close it. */
  dismissible?: boolean;
}

/** Runs before an `autoFocus` further down takes effect, which is the last moment that the opener has focus. */
function BeforeFocus({ run }: { run(): void }): null {
  const done = useRef(false);
  useLayoutEffect(() => {
    if (!done.current) run();
    done.current = true;
  });
  return null;
}

/** What dialogs, sheets and the palette share: the backdrop, the focus trap and the return of focus. */
export function Modal({
  open,
  onOpenChange,
  trigger,
  dismissible = true,
  className,
  ...props
}: ModalState & ComponentProps<typeof Primitive.Content>): ReactNode {
  const { remember, restore } = useReturnFocus();
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      {trigger && <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>}
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-50 animate-fade bg-overlay">
          <BeforeFocus run={remember} />
        </Primitive.Overlay>
        <Primitive.Content
          data-modal
          onCloseAutoFocus={restore}
          onEscapeKeyDown={(event) => dismissible || event.preventDefault()}
          onInteractOutside={(event) => {
            const onToast = event.target instanceof Element && event.target.closest("[data-sonner-toaster]");
            if (!dismissible || onToast) event.preventDefault();
          }}
          className={cn("fixed z-50 flex flex-col bg-raised shadow-float outline-none", className)}
          {...props}
        />
      </Primitive.Portal>
    </Primitive.Root>
  );
}
