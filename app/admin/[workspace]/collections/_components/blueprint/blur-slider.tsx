import type { ReactNode } from "react";
import { Concealed } from "@/components/fields/private-value";
import type { ControlProps } from "@/components/ui/field";
import { Slider } from "@/components/ui/slider";
import { STAND_IN } from "@/lib/modules/collections/schema";

export function BlurSlider({
  value,
  onChange,
  ...control
}: ControlProps & { value: number; onChange(blur: number): void }): ReactNode {
  return (
    <div className="flex h-control items-center gap-4">
      <Slider {...control} min={1} max={10} value={value} onValueChange={onChange} />
      <span aria-hidden className="shrink-0">
        <Concealed standIn={STAND_IN} blur={value} />
      </span>
    </div>
  );
}
