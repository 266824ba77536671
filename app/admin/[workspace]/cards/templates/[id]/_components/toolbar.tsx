"use client";

import { Magnet, Plus, Redo2, SquareDashed, Undo2, ZoomIn, ZoomOut } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Segmented } from "@/components/ui/radio-group";
import { SIDE_NAMES, sideSchema } from "@/lib/modules/cards/schema";
import { AddTools } from "./add-tools";
import type { ViewOptions } from "./canvas/card-stage";
import { useDraft } from "./state/use-draft";

export type View = ViewOptions & { zoom: number };

const ZOOMS = [0.5, 0.75, 1, 1.5, 2, 3, 4];

export function Toolbar({ view, onView }: { view: View; onView(change: Partial<View>): void }): ReactNode {
  const t = useTranslations("editor.bar");
  const sides = useTranslations("cards.sides");
  const format = useFormatter();
  const { design, sideName, showSide, edit, undo, redo } = useDraft();
  const [smaller, larger] = [ZOOMS.findLast((zoom) => zoom < view.zoom), ZOOMS.find((zoom) => zoom > view.zoom)];
  const divider = <span className="mx-1 h-5 border-s" />;

  function addBack(): void {
    edit((now) => ({ ...now, sides: { ...now.sides, back: sideSchema.parse({}) } }));
    showSide("back");
  }

  return (
    <div role="group" aria-label={t("tools")} className="flex flex-wrap items-center gap-1 border-b px-3 py-1.5">
      <AddTools />
      {divider}
      <IconButton label={t("undo")} disabled={!undo} onClick={undo}>
        <Undo2 aria-hidden />
      </IconButton>
      <IconButton label={t("redo")} disabled={!redo} onClick={redo}>
        <Redo2 aria-hidden />
      </IconButton>
      <span className="mx-auto">
        {design.sides.back ? (
          <Segmented
            label={t("side")}
            options={SIDE_NAMES.map((value) => ({ value, label: sides(value) }))}
            value={sideName}
            onValueChange={showSide}
          />
        ) : (
          <Button variant="ghost" icon={<Plus aria-hidden />} onClick={addBack}>
            {t("add_back")}
          </Button>
        )}
      </span>
      <IconButton label={t("guides")} aria-pressed={view.guides} onClick={() => onView({ guides: !view.guides })}>
        <SquareDashed aria-hidden />
      </IconButton>
      <IconButton label={t("snap")} aria-pressed={view.snapping} onClick={() => onView({ snapping: !view.snapping })}>
        <Magnet aria-hidden />
      </IconButton>
      {divider}
      <IconButton label={t("zoom_out")} disabled={!smaller} onClick={() => onView({ zoom: smaller })}>
        <ZoomOut aria-hidden />
      </IconButton>
      <Button variant="ghost" tooltip={t("zoom_fit")} className="w-12 px-0" onClick={() => onView({ zoom: 1 })}>
        {format.number(view.zoom, { style: "percent" })}
      </Button>
      <IconButton label={t("zoom_in")} disabled={!larger} onClick={() => onView({ zoom: larger })}>
        <ZoomIn aria-hidden />
      </IconButton>
    </div>
  );
}
