"use client";

import { createContext, type ReactNode, use } from "react";
import { createPortal } from "react-dom";

export const TopBarElement = createContext<HTMLElement | null>(null);

/** Shows its children at the end of the top bar for as long as it is mounted. */
export function TopBarSlot({ children }: { children: ReactNode }): ReactNode {
  const element = use(TopBarElement);
  return element && createPortal(children, element);
}
