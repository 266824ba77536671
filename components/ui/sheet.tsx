"use client";

import type { ReactNode } from "react";
import { cn } from "./cn";
import { DIALOG_WIDTHS, DialogFrame, type DialogProps } from "./dialog";

export function Sheet(props: DialogProps): ReactNode {
  const place = "inset-y-0 end-0 w-full animate-slide border-s [--slide-from:100%] rtl:[--slide-from:-100%]";
  return <DialogFrame frameClassName={cn(place, DIALOG_WIDTHS[props.width ?? "md"])} {...props} />;
}
