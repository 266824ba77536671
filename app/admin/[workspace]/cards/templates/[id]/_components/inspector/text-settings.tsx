"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useApi } from "@/components/admin/use-api";
import { MAX_PER_PAGE, type Page } from "@/lib/core/paging";
import type { TextElement } from "@/lib/modules/cards/schema";
import type { FileInfo } from "@/lib/modules/files/schema";
import { ChoiceControl, ColorControl, FlagControl, Group, NumberControl } from "./controls";
import { TokenInput } from "./token-input";
import { UploadButton } from "./upload-button";
import { useBindings } from "./use-bindings";

export function TextSettings({ element }: { element: TextElement }): ReactNode {
  const t = useTranslations("editor.element");
  const { bind, optionsOf, set } = useBindings(element);
  const { data: fonts } = useApi<Page<FileInfo>>("/files", {
    query: { filter: { kind: "font" }, per_page: MAX_PER_PAGE },
  });
  return (
    <>
      <Group title={t("content")}>
        <TokenInput value={element.text} onChange={(text) => set({ text }, "text")} />
      </Group>
      <Group title={t("type")}>
        <ChoiceControl
          {...bind("font")}
          wide
          none={t("default_font")}
          options={fonts?.data.map(({ id, name }) => ({ value: id, label: name })) ?? []}
        />
        <UploadButton
          label={t("upload_font")}
          accept=".ttf,.otf"
          onUploaded={({ id, kind, name }) => (kind === "font" ? set({ font: id }) : t("not_a_font", { name }))}
        />
        <NumberControl {...bind("size_pt")} unit={t("pt")} step={0.5} />
        {!element.font && <ChoiceControl {...bind("weight")} options={optionsOf("weights")} />}
        <ColorControl {...bind("color")} />
        <ColorControl {...bind("background")} />
        <ChoiceControl {...bind("align")} options={optionsOf("aligns")} />
        <ChoiceControl {...bind("valign")} options={optionsOf("valigns")} />
        <NumberControl {...bind("line_height")} step={0.05} />
        <NumberControl {...bind("letter_spacing")} step={0.01} />
        <ChoiceControl {...bind("overflow")} options={optionsOf("overflows")} />
        {element.overflow === "shrink" && <NumberControl {...bind("min_size_pt")} unit={t("pt")} step={0.5} />}
        {element.background && <NumberControl {...bind("padding")} unit={t("mm")} />}
        {element.background && <NumberControl {...bind("radius")} unit={t("mm")} />}
        {!element.font && <FlagControl {...bind("italic")} />}
      </Group>
    </>
  );
}
