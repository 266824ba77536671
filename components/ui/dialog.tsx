"use client";

import * as Primitive from "@radix-ui/react-dialog";
import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { Button } from "./button";
import { cn } from "./cn";
import { Modal, type ModalState } from "./modal";

export const DIALOG_WIDTHS = { sm: "max-w-sm", md: "max-w-md", lg: "max-w-2xl", xl: "max-w-4xl", full: "max-w-7xl" };

export interface DialogProps extends ModalState {
  title: ReactNode;
  description?: ReactNode;
  icon?: ReactNode;
  footer?: ReactNode;
  width?: keyof typeof DIALOG_WIDTHS;
  role?: "dialog" | "alertdialog";
  /** For the body. */
  className?: string;
  children?: ReactNode;
}

/** The parts of a dialog or sheet. The close button comes last, so that focus starts on the work. */
export function DialogFrame({
  title,
  description,
  icon,
  footer,
  width: _width,
  className,
  frameClassName,
  children,
  ...modal
}: DialogProps & { frameClassName: string }): ReactNode {
  const t = useTranslations("ui");
  return (
    <Modal className={frameClassName} {...modal} {...(!description && { "aria-describedby": undefined })}>
      <div className={cn("flex gap-3 ps-5 pe-12 pt-4", children ? "shrink-0 pb-3" : "overflow-y-auto pb-5")}>
        {icon}
        <div className="min-w-0 flex-1 self-center">
          <Primitive.Title dir="auto" className="text-lg font-semibold wrap-break-word">
            {title}
          </Primitive.Title>
          {description && (
            <Primitive.Description dir="auto" className="mt-1 wrap-break-word whitespace-pre-line text-muted">
              {description}
            </Primitive.Description>
          )}
        </div>
      </div>
      {children && <div className={cn("min-h-0 flex-auto overflow-y-auto px-5 pt-1 pb-5", className)}>{children}</div>}
      {footer && (
        <div className="flex shrink-0 flex-wrap items-center justify-end gap-2 border-t px-5 py-3">{footer}</div>
      )}
      {modal.dismissible !== false && (
        <DialogClose>
          <Button
            variant="ghost"
            size="sm"
            aria-label={t("dismiss")}
            className="absolute end-3 top-3.5 w-control-sm px-0 touch:end-1 touch:top-1.5"
          >
            <X aria-hidden />
          </Button>
        </DialogClose>
      )}
    </Modal>
  );
}

export function Dialog(props: DialogProps): ReactNode {
  const place = "inset-x-3 top-[min(12dvh,7rem)] mx-auto max-h-[82dvh] animate-pop rounded-xl border";
  return <DialogFrame frameClassName={cn(place, DIALOG_WIDTHS[props.width ?? "md"])} {...props} />;
}

/** Makes its child, a button, close the dialog or sheet around it. */
export function DialogClose(props: ComponentProps<typeof Primitive.Close>): ReactNode {
  return <Primitive.Close asChild {...props} />;
}
