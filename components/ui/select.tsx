"use client";

import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { CONTROL_STYLE } from "./styles";

export interface Option {
  value: string;
  label: string;
  hint?: string;
  icon?: ReactNode;
  disabled?: boolean;
}

export interface SelectProps extends ComponentProps<"select"> {
  options?: readonly Option[];
  /** The label of the empty choice. */
  placeholder?: string;
  onValueChange?(value: string): void;
}

export function Select({
  options,
  placeholder,
  onValueChange,
  onChange,
  className,
  children,
  ...props
}: SelectProps): ReactNode {
  return (
    <div className={cn("relative min-w-0", className)}>
      <select
        className={cn(CONTROL_STYLE, "cursor-pointer appearance-none truncate pe-8")}
        onChange={(event) => {
          onChange?.(event);
          onValueChange?.(event.target.value);
        }}
        {...props}
      >
        {placeholder !== undefined && <option value="">{placeholder}</option>}
        {options?.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
        {children}
      </select>
      <ChevronDown aria-hidden className="pointer-events-none absolute inset-y-0 end-2 my-auto text-muted" />
    </div>
  );
}
