"use client";

import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { switchAccount } from "../actions";

export function SwitchAccount({ next, children }: { next: string; children: ReactNode }): ReactNode {
  return (
    <ActionButton action={() => switchAccount(next)} input={null}>
      {children}
    </ActionButton>
  );
}
