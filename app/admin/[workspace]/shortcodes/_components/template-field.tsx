"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useRef } from "react";
import { FormField } from "@/components/admin/form";
import { insertIntoBox } from "@/components/rich-text/insert";
import { Button } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { Textarea } from "@/components/ui/input";
import { isPrivate } from "@/lib/modules/collections/schema";
import { FIELD_PREFIX } from "@/lib/modules/shortcodes/schema";
import { useCollections } from "./use-collections";
import { useDraft } from "./values";

export function TemplateField(): ReactNode {
  const t = useTranslations("shortcodes.form");
  const box = useRef<HTMLTextAreaElement>(null);
  const { attributes, source } = useDraft();
  const { collections, nameOf } = useCollections();
  const fields = collections.find(({ key }) => key === source?.collection)?.fields ?? [];
  const tokens = new Map([
    ["content", t("token_content")],
    ...attributes.map(({ name }) => [name, t("token_attribute")] as const),
    ["attr", t("token_attr")],
    ...fields
      .filter((field) => !isPrivate(field))
      .map(({ key, label }) => [FIELD_PREFIX + key, nameOf(label)] as const),
  ]);

  return (
    <Card>
      <CardBody>
        <FormField name="template" label={t("template")} hint={t("template_hint")}>
          {({ value, onChange, ...control }) => (
            <>
              <Textarea
                {...control}
                ref={box}
                dir="ltr"
                spellCheck={false}
                autoCapitalize="none"
                className="min-h-40 font-mono text-xs/5"
                value={value}
                onChange={(event) => onChange(event.target.value)}
              />
              <div role="group" aria-label={t("tokens")} dir="ltr" className="flex flex-wrap gap-1">
                {[...tokens].map(([name, meaning]) => (
                  <Button
                    key={name}
                    size="sm"
                    tooltip={meaning}
                    className="font-mono text-xs font-normal"
                    onClick={() => box.current && onChange(insertIntoBox(box.current, { text: `{{${name}}}` }))}
                  >
                    {`{{${name}}}`}
                  </Button>
                ))}
              </div>
            </>
          )}
        </FormField>
      </CardBody>
    </Card>
  );
}
