"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { sideSchema } from "@/lib/modules/cards/schema";
import { type FileInfo, IMAGE_ACCEPT } from "@/lib/modules/files/schema";
import { useDraft } from "../state/use-draft";
import { ColorControl, FlagControl, Group, WIDE } from "./controls";
import { UploadButton } from "./upload-button";

export function SideSettings(): ReactNode {
  const t = useTranslations("editor.card");
  const cards = useTranslations("cards");
  const { design, side, sideName, edit, editSide } = useDraft();

  /** Only the artwork changes: the elements stay where they are. */
  function placeArtwork({ id, name, kind, pages }: FileInfo): string | void {
    if (kind === "font") return t("not_artwork", { name });
    if (pages && pages > 2) return t("pdf_pages", { name, pages });
    if (pages !== 2) return editSide({ background: id, background_page: null });
    const page = (background_page: number) => ({ background: id, background_page });
    edit((now) => ({
      ...now,
      sides: {
        front: { ...now.sides.front, ...page(1) },
        back: { ...(now.sides.back ?? sideSchema.parse({})), ...page(2) },
      },
    }));
  }

  return (
    <Group title={cards(`sides.${sideName}`)}>
      <UploadButton
        label={t(side.background ? "replace_artwork" : "artwork")}
        hint={t("artwork_hint")}
        accept={`${IMAGE_ACCEPT},application/pdf`}
        onUploaded={placeArtwork}
      />
      {side.background && (
        <Button size="sm" variant="ghost" className={WIDE} onClick={() => editSide({ background: null })}>
          {t("remove_artwork")}
        </Button>
      )}
      {side.background && design.bleed_mm > 0 && (
        <FlagControl
          label={t("includes_bleed")}
          value={side.background_bleeds}
          onChange={(background_bleeds) => editSide({ background_bleeds })}
        />
      )}
      <ColorControl
        label={cards("background")}
        value={side.background_color}
        schema={sideSchema.shape.background_color}
        onChange={(background_color) => editSide({ background_color }, "background_color")}
      />
      {sideName === "back" && (
        <Button
          size="sm"
          variant="ghost"
          className={WIDE}
          onClick={() => edit((now) => ({ ...now, sides: { ...now.sides, back: null } }))}
        >
          {t("remove_back")}
        </Button>
      )}
    </Group>
  );
}
