"use client";

import { CircleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { SeoPanel } from "@/components/seo/seo-panel";
import { cn } from "@/components/ui/cn";
import { Tabs, TabsContent, TabsList, TabsTrigger } from "@/components/ui/tabs";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { type Block, type BlockSet, lacksTranslation, leavesOfBlocks, untranslated } from "@/lib/modules/blocks/schema";
import type { Seo } from "@/lib/modules/seo/schema";
import { BlockList } from "./block-list";
import { type Editing, EditingContext, errorsBelow } from "./editing";
import { LocaleSwitcher } from "./locale-switcher";
import { PagePreview } from "./page-preview";
import { withoutMarkup } from "./translated-field";

interface ContentEditorProps {
  title: LocalisedText;
  blocks: Block[];
  onBlocksChange(blocks: Block[]): void;
  seo: Seo;
  onSeoChange(seo: Seo): void;
  set: BlockSet;
  /** For the previews of the search result and the share card. */
  site: { name: LocalisedText; url: string };
  /** Below the site's root, and empty for the home page. */
  slug: string;
  errors: Editing["errors"];
  /** Changes with each refused save, which brings the first problem into view. */
  refusal?: unknown;
  /** Whether the title is edited here, and so counts among what may lack a translation. */
  ownsTitle?: boolean;
  previewClassName: string;
  /** The fields above the blocks, in the language being edited. */
  children(language: { locale: string; main: string }): ReactNode;
}

/**
 * Blocks and their SEO beside a live preview, in one language at a time. A page and a record both use it.
 * The language and the preview stay in view, `--stick` from the top, on the colour `--behind`.
 */
export function ContentEditor(props: ContentEditorProps): ReactNode {
  const { title, blocks, seo, set, site, errors, refusal, ownsTitle } = props;
  const t = useTranslations("blocks");
  const { workspace, actor } = useWorkspace();
  const [main = actor.locale] = workspace.locales;
  const [locale, setLocale] = useState(main);
  const [tab, setTab] = useState("blocks");
  const [open, setOpen] = useState<string[]>([]);
  const [seen, setSeen] = useState(refusal);
  const column = useRef<HTMLDivElement>(null);

  if (refusal !== seen) {
    setSeen(refusal);
    const troubled = blocks.filter((_, index) => errorsBelow(errors, `blocks.${index}`).length).map(({ id }) => id);
    if (troubled.length) setOpen(troubled.reverse());
    if (troubled.length || errorsBelow(errors, "seo").length) setTab(troubled.length ? "blocks" : "seo");
  }
  const focus = open.at(-1);
  useEffect(() => {
    if (focus)
      column.current?.querySelector(`[data-block-id="${focus}"] > :first-child`)?.scrollIntoView({ block: "nearest" });
  }, [focus]);

  const shown = blocks.filter(({ published }) => published);
  const leaves = leavesOfBlocks(shown, set);
  const missing = (language: string): number =>
    untranslated(leaves, language, main).length + Number(Boolean(ownsTitle) && lacksTranslation(title, language, main));
  const prose = leaves.find(({ field, value }) => field.kind === "prose" && value)?.value as LocalisedText | undefined;
  const page = {
    title: localise(title, locale, main),
    siteName: localise(site.name, locale, main) || workspace.name,
    description: withoutMarkup(localise(prose, locale, main)),
    url: [site.url, locale !== main && locale, props.slug].filter(Boolean).join("/"),
    heroImageId: shown.find(({ type }) => type === "hero")?.data.background_image as string | undefined,
  };
  const seoErrors = Object.entries(errors).flatMap(([path, error]) =>
    error && path.startsWith("seo.") ? [[path.slice(4), error]] : [],
  );

  return (
    <EditingContext value={{ set, locale, main, errors }}>
      <div className="@container">
        <div className="grid grid-cols-1 items-start gap-5 @4xl:grid-cols-[27rem_minmax(0,1fr)] @7xl:grid-cols-[32rem_minmax(0,1fr)]">
          <div ref={column} className="flex min-w-0 flex-col gap-4">
            <div className="top-[var(--stick,0px)] z-5 -mb-2 bg-[var(--behind,var(--color-surface))] pb-2 empty:hidden @4xl:sticky">
              <LocaleSwitcher value={locale} onChange={setLocale} missing={missing} />
            </div>
            {props.children({ locale, main })}
            <Tabs value={tab} onValueChange={setTab}>
              <TabsList>
                {(["blocks", "seo"] as const).map((name) => (
                  <TabsTrigger key={name} value={name}>
                    {t(`document.${name}`)}
                    {errorsBelow(errors, name).length > 0 && (
                      <CircleAlert aria-label={t("editor.needs_attention")} className="text-danger" />
                    )}
                  </TabsTrigger>
                ))}
              </TabsList>
              <TabsContent value="blocks" className="pt-3">
                <BlockList blocks={blocks} onChange={props.onBlocksChange} open={open} onOpenChange={setOpen} />
              </TabsContent>
              <TabsContent value="seo" className="pt-1">
                <SeoPanel
                  value={seo}
                  onChange={props.onSeoChange}
                  locale={locale}
                  page={page}
                  errors={Object.fromEntries(seoErrors)}
                />
              </TabsContent>
            </Tabs>
          </div>
          <PagePreview
            {...{ title, blocks, locale, focus }}
            set={set.name}
            onSelect={(id) => (setTab("blocks"), setOpen([id]))}
            className={cn("top-[var(--stick,0px)] @4xl:sticky", props.previewClassName)}
          />
        </div>
      </div>
    </EditingContext>
  );
}
