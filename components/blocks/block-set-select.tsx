"use client";

import type { ReactNode } from "react";
import type { ControlProps } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { blockSetNamed, blockSets } from "@/lib/modules/blocks/schema";
import { useLabel } from "./editing";

interface BlockSetSelectProps extends ControlProps {
  value: string | undefined;
  onChange(name: string): void;
}

export function BlockSetSelect({ value, onChange, ...control }: BlockSetSelectProps): ReactNode {
  const word = useLabel();
  const options = blockSets.map(({ name, label }) => ({ value: name, label: word(label) }));
  return <Select {...control} options={options} value={blockSetNamed(value).name} onValueChange={onChange} />;
}
