"use client";

import { ChevronsUpDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ComponentProps, type ReactNode, useState } from "react";
import { Badge } from "./badge";
import { cn } from "./cn";
import { OptionList, type OptionSource } from "./option-list";
import { Popover } from "./popover";
import type { Option } from "./select";
import { CONTROL_STYLE } from "./styles";

export interface PickerProps extends OptionSource, Omit<ComponentProps<"button">, "value" | "defaultValue"> {
  placeholder?: string;
  clearable?: boolean;
}

interface SharedProps extends PickerProps {
  multiple: boolean;
  chosen: readonly string[];
  onChoose(values: string[], picked?: Option): void;
}

function Picker({
  options,
  load,
  multiple,
  chosen,
  onChoose,
  placeholder,
  clearable,
  className,
  ...props
}: SharedProps): ReactNode {
  const t = useTranslations("ui");
  const [open, setOpen] = useState(false);
  // A loaded option is gone with the next search, so its label is kept here.
  const [picked, setPicked] = useState<Option[]>([]);
  const known = [...(options ?? []), ...picked];
  const shown = chosen.map((value) => known.find((option) => option.value === value) ?? { value, label: value });

  function pick(option: Option): void {
    setPicked([...picked, option]);
    const others = multiple ? chosen.filter((value) => value !== option.value) : [];
    onChoose(multiple && chosen.includes(option.value) ? others : [...others, option.value], option);
    setOpen(multiple);
  }

  function clear(): void {
    onChoose([]);
    setOpen(false);
  }

  const trigger = (
    <button
      type="button"
      role="combobox"
      onKeyDown={(event) => event.key === "ArrowDown" && (event.preventDefault(), setOpen(true))}
      className={cn(CONTROL_STYLE, "flex h-auto min-h-control items-center gap-2 py-1 pe-2 text-start", className)}
      {...props}
    >
      <span className={cn("flex min-w-0 flex-1 items-center gap-1.5", multiple && "flex-wrap gap-1")}>
        {shown.length === 0 && <span className="truncate text-muted">{placeholder ?? t("choose")}</span>}
        {!multiple && shown[0]?.icon}
        {shown.map(({ value, label }) =>
          multiple ? (
            <Badge key={value} className="text-text">
              {label}
            </Badge>
          ) : (
            <bdi key={value} className="truncate">
              {label}
            </bdi>
          ),
        )}
      </span>
      <ChevronsUpDown aria-hidden className="size-3.5 text-muted" />
    </button>
  );

  return (
    <Popover
      trigger={trigger}
      label={t("options")}
      open={open}
      onOpenChange={setOpen}
      className="w-(--radix-popover-trigger-width) min-w-56 p-0"
    >
      <OptionList options={options} load={load} chosen={chosen} onPick={pick} onClear={clearable ? clear : undefined} />
    </Popover>
  );
}

interface ComboboxProps extends PickerProps {
  value: string | null | undefined;
  /** The value is empty once cleared. */
  onValueChange(value: string, option?: Option): void;
}

export function Combobox({ value, onValueChange, ...props }: ComboboxProps): ReactNode {
  const choose = ([next = ""]: string[], option?: Option): void => onValueChange(next, option);
  return <Picker multiple={false} chosen={value ? [value] : []} onChoose={choose} {...props} />;
}

interface MultiComboboxProps extends PickerProps {
  value: readonly string[];
  onValueChange(values: string[]): void;
}

export function MultiCombobox({ value, onValueChange, ...props }: MultiComboboxProps): ReactNode {
  return <Picker multiple chosen={value} onChoose={(values) => onValueChange(values)} {...props} />;
}
