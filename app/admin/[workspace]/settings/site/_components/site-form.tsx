"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useController } from "react-hook-form";
import type { z } from "zod";
import { Form, FormField, FormFooter, SelectField, SwitchField, useAppForm } from "@/components/admin/form";
import { Section } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { BlockSetSelect } from "@/components/blocks/block-set-select";
import { LocalisedInput } from "@/components/fields/localised-input";
import { ImageField } from "@/components/files/image-field";
import { BusinessFields } from "@/components/seo/business-fields";
import { Card, CardBody } from "@/components/ui/card";
import { Code } from "@/components/ui/copy";
import type { LocalisedText } from "@/lib/core/localised";
import { HEADING_FONTS, type SiteSettings, siteSettingsSchema } from "@/lib/modules/site/schema";
import { saveSite } from "../actions";
import { AccentInput } from "./accent-input";
import { MenuLinks } from "./menu-links";
import { PagePicker } from "./page-picker";

function Group({
  title,
  description,
  children,
}: {
  title: string;
  description?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Section title={title} description={description}>
      <Card>
        <CardBody className="flex flex-col gap-4">{children}</CardBody>
      </Card>
    </Section>
  );
}

export function SiteForm({ url, settings }: { url: string; settings: SiteSettings }): ReactNode {
  const t = useTranslations("site.settings");
  const { workspace } = useWorkspace();
  const form = useAppForm({
    schema: siteSettingsSchema as z.ZodType<unknown, SiteSettings>,
    defaultValues: settings,
    submit: (values) => saveSite(workspace.slug, values),
    success: t("saved"),
  });
  const { field: business } = useController({ control: form.control, name: "business" });
  form.shown.add("business");
  const problems = Object.entries(form.failure?.fields ?? {}).filter(([path]) => path.startsWith("business."));
  const businessErrors = Object.fromEntries(
    problems.map(([path, messages]) => [path.replace("business.", ""), messages]),
  );

  return (
    <Form form={form}>
      <Code block value={url} />
      <Group title={t("look")}>
        <FormField<LocalisedText>
          name="name"
          label={t("name")}
          hint={t("name_hint", { name: workspace.name })}
          optional
        >
          {(control) => <LocalisedInput {...control} />}
        </FormField>
        <FormField<string | null> name="logo_id" label={t("logo")} hint={t("logo_hint")} optional>
          {(control) => <ImageField {...control} />}
        </FormField>
        <SwitchField name="show_name" label={t("show_name")} />
        <FormField name="accent" label={t("accent")} hint={t("accent_hint")}>
          {(control) => <AccentInput {...control} />}
        </FormField>
        <SelectField
          name="heading_font"
          label={t("heading_font")}
          options={HEADING_FONTS.map((value) => ({ value, label: t(`fonts.${value}`) }))}
        />
      </Group>
      <Group title={t("navigation")} description={t("navigation_hint")}>
        <MenuLinks name="navigation" />
      </Group>
      <Group title={t("footer")}>
        <FormField<LocalisedText> name="footer_text" label={t("footer_text")} optional>
          {(control) => <LocalisedInput {...control} multiline />}
        </FormField>
        <MenuLinks name="footer_links" />
      </Group>
      <Group title={t("pages")}>
        <FormField<string | null> name="home_page_id" label={t("home")}>
          {(control) => <PagePicker {...control} placeholder={t("home_default")} />}
        </FormField>
        <FormField<string | null> name="not_found_page_id" label={t("not_found")}>
          {(control) => <PagePicker {...control} placeholder={t("not_found_default")} />}
        </FormField>
        <FormField name="block_set" label={t("block_set")}>
          {(control) => <BlockSetSelect {...control} />}
        </FormField>
        <SwitchField name="indexable" label={t("indexable")} hint={t("indexable_hint")} />
      </Group>
      <Group title={t("business")} description={t("business_hint")}>
        <BusinessFields value={business.value} onChange={business.onChange} errors={businessErrors} />
      </Group>
      <FormFooter className="sticky bottom-0 border-t bg-surface py-3" />
    </Form>
  );
}
