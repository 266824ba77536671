import type { ReactNode } from "react";
import type { ControlProps } from "@/components/ui/field";
import { Input } from "@/components/ui/input";

interface AddressInputProps extends ControlProps {
  value: string;
  onChange(value: string): void;
}

export function AddressInput({ onChange, ...props }: AddressInputProps): ReactNode {
  return (
    <Input
      {...props}
      dir="ltr"
      inputMode="url"
      autoComplete="off"
      autoCapitalize="off"
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
