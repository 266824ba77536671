"use client";

import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
  BringToFront,
  Copy,
  type LucideIcon,
  SendToBack,
  Trash2,
} from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import type { Catalogue } from "@/lib/core/messages";
import { duplicate, removeSelected, restack } from "../state/commands";
import { aligned, type Axis, boundsOf, cardBox, spread } from "../state/geometry";
import { useDraft } from "../state/use-draft";
import { Group, WIDE } from "./controls";

type Tool = [label: Exclude<keyof Catalogue["editor"]["arrange"], "selected">, icon: LucideIcon, run: () => void];

/** One element lines up with the card, and several with each other. */
export function Arrange({ title }: { title: string }): ReactNode {
  const t = useTranslations("editor.arrange");
  const draft = useDraft();
  const { selected, design, editSelected } = draft;
  const frame = selected.length > 1 ? boundsOf(selected) : cardBox(design);
  const align = (axis: Axis, fraction: number) => () =>
    editSelected((element) => aligned(element, frame, axis, fraction));
  const space = (axis: Axis) => () => editSelected((element) => spread(element, selected, axis));
  const locked = selected.some((element) => element.locked) && t("locked");

  const lining: Tool[] = [
    ["left", AlignStartVertical, align("x", 0)],
    ["center", AlignCenterVertical, align("x", 0.5)],
    ["right", AlignEndVertical, align("x", 1)],
    ["top", AlignStartHorizontal, align("y", 0)],
    ["middle", AlignCenterHorizontal, align("y", 0.5)],
    ["bottom", AlignEndHorizontal, align("y", 1)],
  ];
  const spacing: Tool[] = [
    ["spread_x", AlignHorizontalSpaceBetween, space("x")],
    ["spread_y", AlignVerticalSpaceBetween, space("y")],
  ];
  const others: Tool[] = [
    ["front", BringToFront, () => restack(draft, "front")],
    ["back", SendToBack, () => restack(draft, "back")],
    ["duplicate", Copy, () => duplicate(draft)],
    ["delete", Trash2, () => removeSelected(draft)],
  ];

  return (
    <Group title={title}>
      {/* Left is the card's left, in any language. */}
      <div dir="ltr" className={`${WIDE} grid grid-cols-6 justify-items-center gap-y-1`}>
        {[...lining, ...(selected.length > 2 ? spacing : []), ...others].map(([label, Icon, run]) => (
          <IconButton
            key={label}
            size="sm"
            label={t(label)}
            disabledReason={label !== "duplicate" && locked}
            onClick={run}
          >
            <Icon aria-hidden />
          </IconButton>
        ))}
      </div>
    </Group>
  );
}
