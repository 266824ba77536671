"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Form, FormFooter, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { Tabs, TabsContent, TabsList, TabsTrigger } from "@/components/ui/tabs";
import { type WidgetChange, widgetChangeSchema, type WidgetSettings } from "@/lib/modules/support/schema";
import { saveWidget } from "../actions";
import { ActionFields } from "./action-fields";
import { ConnectionFields } from "./connection-fields";
import { LanguageFields } from "./language-fields";
import { AppearanceFields, BehaviourFields, LayoutFields } from "./option-fields";

/** Each tab, with the names of the fields that are on it. */
const TABS = {
  connection: /^(enabled|panels|api_key|signing_secret)/,
  behaviour: /^(widget_mode|default_category|auth_mode)/,
  appearance: /^theme_/,
  layout: /^(position|display_|hide_|fab_)/,
  language: /^(default_language|translations)/,
  actions: /^actions/,
};
const TAB_NAMES = Object.keys(TABS) as (keyof typeof TABS)[];

export function WidgetForm({ settings }: { settings: WidgetSettings }): ReactNode {
  const t = useTranslations("support");
  const { workspace } = useWorkspace();
  const { options, defaults, revision } = settings;
  const save = (values: WidgetChange) => saveWidget(workspace.slug, values);
  const form = useAppForm({
    schema: widgetChangeSchema,
    defaultValues: { ...options, api_key: "", signing_secret: "", revision },
    submit: save,
    overwrite: (values) => save({ ...values, revision: undefined }),
    success: t("saved"),
    // So that a secret does not stay in the page.
    resetOnSuccess: true,
  });

  const [tab, setTab] = useState<string>("connection");
  const [seen, setSeen] = useState(form.failure);
  if (form.failure !== seen) {
    setSeen(form.failure);
    const [path = ""] = Object.keys(form.failure?.fields ?? {});
    setTab(TAB_NAMES.find((name) => TABS[name].test(path)) ?? tab);
  }

  const panels: Record<keyof typeof TABS, ReactNode> = {
    connection: <ConnectionFields settings={settings} />,
    behaviour: <BehaviourFields />,
    appearance: <AppearanceFields />,
    layout: <LayoutFields />,
    language: <LanguageFields />,
    actions: <ActionFields globals={settings.allowed_globals} />,
  };
  return (
    <Form form={form}>
      <Tabs value={tab} onValueChange={setTab}>
        <TabsList aria-label={t("label")}>
          {TAB_NAMES.map((name) => (
            <TabsTrigger key={name} value={name}>
              {t(`tabs.${name}`)}
            </TabsTrigger>
          ))}
        </TabsList>
        {TAB_NAMES.map((name) => (
          // Kept mounted, so that every problem is shown beside its field.
          <TabsContent key={name} value={name} forceMount hidden={name !== tab}>
            <Card>
              <CardBody className="flex flex-col gap-4">{panels[name]}</CardBody>
            </Card>
          </TabsContent>
        ))}
      </Tabs>
      <FormFooter>
        <Button
          variant="ghost"
          onClick={() => form.reset({ ...form.getValues(), ...defaults }, { keepDefaultValues: true })}
        >
          {t("use_defaults")}
        </Button>
      </FormFooter>
    </Form>
  );
}
