"use client";

import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import type { ControlProps } from "@/components/ui/field";
import { Input } from "@/components/ui/input";

interface MomentInputProps extends ControlProps {
  /** An instant, or what was last typed. */
  value: string | null | undefined;
  onChange(value: string | null): void;
}

/** A day and a time on the workspace's clock, which is how the server reads what is typed. */
export function MomentInput({ value, onChange, ...control }: MomentInputProps): ReactNode {
  const timeZone = useWorkspace().workspace.time_zone;
  // Swedish writes dates as the input wants them.
  const clock = value?.endsWith("Z")
    ? new Date(value).toLocaleString("sv", { timeZone }).replace(" ", "T").slice(0, -3)
    : value;
  return (
    <Input
      {...control}
      type="datetime-local"
      max="9999-12-31T23:59"
      value={clock ?? ""}
      onChange={(event) => onChange(event.target.value || null)}
    />
  );
}
