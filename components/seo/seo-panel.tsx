"use client";

import { CircleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Switch } from "@/components/ui/switch";
import { Tabs, TabsContent, TabsList, TabsTrigger } from "@/components/ui/tabs";
import { textIn } from "@/lib/core/localised";
import {
  isIndexed,
  OG_TYPES,
  type PageWords,
  resolveTexts,
  ROBOTS,
  type Seo,
  TWITTER_CARDS,
} from "@/lib/modules/seo/schema";
import type { Problems } from "./problems";
import { KeywordChecks } from "./keyword-checks";
import { PanelContext } from "./panel-context";
import { SearchPreview, SharePreview } from "./previews";
import { SeoChoiceField, SeoImageField, SeoPlainField, SeoTextField } from "./seo-fields";
import { StructuredDataFields } from "./structured-data-fields";
import { useStripper } from "./use-stripper";

export interface SeoPanelProps {
  value: Seo | null | undefined;
  onChange(seo: Seo): void;
  /** The language being edited. */
  locale: string;
  /** What empty fields fall back to, in that language. `description` is plain text. */
  page: PageWords & { url: string; heroImageId?: string | null };
  errors?: Problems;
}

const TABS = ["search", "sharing", "twitter", "structured"] as const;
const TAB_OF = { og: "sharing", twitter: "twitter", structured: "structured" } as Record<string, string | undefined>;
const STACK = "flex flex-col gap-4 pt-4 data-[state=inactive]:hidden";
const PAIR = "grid gap-4 @md:grid-cols-2";

/** How a page or a record appears in search results and when it is shared. */
export function SeoPanel({ value, onChange, locale, page, errors }: SeoPanelProps): ReactNode {
  const t = useTranslations("seo");
  const [main = locale] = useWorkspace().workspace.locales;
  const strip = useStripper();
  const seo = value ?? {};
  const change = (changes: Seo) => onChange({ ...seo, ...changes });

  const words = { siteName: page.siteName, title: strip(page.title), description: strip(page.description ?? "") };
  const texts = resolveTexts(words, (key) => strip(textIn(seo[key], locale, main)));
  const url = textIn(seo.canonical_url, locale, main) || page.url;
  const usesHero = seo.og_use_hero_image !== false;
  const image = seo.og_image || (usesHero ? page.heroImageId : null);
  const places = { title: texts.title, description: texts.description, address: page.url };
  const troubled = Object.keys(errors ?? {}).map((path) => TAB_OF[path.split("_")[0] ?? ""] ?? "search");

  return (
    <PanelContext value={{ seo, change, locale, main, errors }}>
      <Tabs defaultValue={troubled[0] ?? "search"} className="@container min-w-0">
        <TabsList aria-label={t("label")}>
          {TABS.map((tab) => (
            <TabsTrigger key={tab} value={tab}>
              {t(`tabs.${tab}`)}
              {troubled.includes(tab) && <CircleAlert aria-label={t("has_problem")} className="text-danger" />}
            </TabsTrigger>
          ))}
        </TabsList>

        <TabsContent value="search" className={STACK}>
          <SearchPreview {...texts} url={url} locale={locale} siteName={page.siteName} />
          {!isIndexed(seo) && <Alert tone="warning">{t("not_indexed")}</Alert>}
          <SeoTextField name="title" fallback={texts.title} />
          <SeoTextField name="description" fallback={texts.description} />
          <SeoTextField
            name="focus_keyword"
            hint={<KeywordChecks keyword={textIn(seo.focus_keyword, locale, main)} places={places} />}
          />
          <SeoChoiceField name="robots" values={ROBOTS} />
          <SeoTextField name="canonical_url" fallback={page.url} hint={t("hints.canonical_url")} />
          <div className={PAIR}>
            <SeoPlainField name="content_updated_at" />
            <SeoPlainField name="update_notes" />
          </div>
        </TabsContent>

        <TabsContent value="sharing" className={STACK}>
          <SharePreview
            {...{ url, locale, title: texts.og_title, description: texts.og_description }}
            label={t("previews.sharing")}
            imageId={image}
            height={630}
          />
          <SeoTextField name="og_title" fallback={texts.og_title} />
          <SeoTextField name="og_description" fallback={texts.og_description} />
          <SeoImageField name="og_image" />
          {!seo.og_image && (
            <Switch
              label={t("fields.og_use_hero_image")}
              checked={usesHero}
              onCheckedChange={(og_use_hero_image) => change({ og_use_hero_image })}
            />
          )}
          <div className={PAIR}>
            <SeoChoiceField name="og_type" values={OG_TYPES} />
            <SeoTextField name="og_site_name" fallback={texts.og_site_name} />
          </div>
          <SeoTextField name="og_locale" hint={t("hints.og_locale")} />
        </TabsContent>

        <TabsContent value="twitter" className={STACK}>
          <SharePreview
            {...{ url, locale, title: texts.twitter_title, description: texts.twitter_description }}
            label={t("previews.twitter")}
            imageId={seo.twitter_image || image}
            height={seo.twitter_card === "summary" ? 1200 : 600}
          />
          <SeoChoiceField name="twitter_card" values={TWITTER_CARDS} />
          <SeoTextField name="twitter_title" fallback={texts.twitter_title} />
          <SeoTextField name="twitter_description" fallback={texts.twitter_description} />
          <SeoImageField name="twitter_image" />
          <div className={PAIR}>
            <SeoPlainField name="twitter_site" />
            <SeoPlainField name="twitter_creator" />
          </div>
        </TabsContent>

        <TabsContent value="structured" className={STACK}>
          <StructuredDataFields />
        </TabsContent>
      </Tabs>
    </PanelContext>
  );
}
