import type { ColumnType } from "@/lib/modules/architect/schema";
import { placesOf, type Resource, type ResourceColumn } from "../resource";
import { each, type Files, literal, when, wordsOf } from "./code";

export const VALUE_IMPORTS = `import { ChoiceValue, DateValue, FlagValue, JsonValue, LinkValue, NumberValue, PictureValue, RelationValue, TextValue } from "@/components/resources/values";`;

/** The element that shows a column of the row in `variable`. */
export function valueOf(
  { name, type, target, collection }: ResourceColumn,
  model: string,
  variable: string,
  compact = false,
): string {
  const fit = when(compact, "compact");
  const values: Partial<Record<ColumnType, [component: string, props?: string]>> = {
    integer: ["NumberValue"],
    big_integer: ["NumberValue"],
    decimal: ["NumberValue"],
    boolean: ["FlagValue"],
    date: ["DateValue"],
    datetime: ["DateValue"],
    select: ["ChoiceValue", `choices={${model}Choices.${name}}`],
    json: ["JsonValue", fit],
    image: ["PictureValue", fit],
    relation: ["RelationValue", `label={${variable}.labels.${name}} path="/${target?.table.kebab}" ${fit}`],
    member: ["LinkValue", `label={${variable}.labels.${name}} ${fit}`],
    record: ["LinkValue", `label={${variable}.labels.${name}} collection=${literal(collection)} ${fit}`],
  };
  const [component, props = ""] = values[type] ?? ["TextValue", fit];
  return `<${component} value={${variable}.${name}} ${props} />`;
}

export function details(resource: Resource): Files {
  const { Model, model, key, path, file, module } = wordsOf(resource);
  return {
    [`${placesOf(resource).screens}/_components/${file}-details.tsx`]: `"use client";

import { Pencil, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { api } from "@/components/admin/api";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
${VALUE_IMPORTS}
import { Button, ButtonLink } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { DescriptionList } from "@/components/ui/description-list";
import { ${model}Permissions } from "${module}/manifest";
import { type ${Model}, ${model}Choices } from "${module}/schema";

export function ${Model}Buttons({ ${model} }: { ${model}: ${Model} }): ReactNode {
  const t = useTranslations("${key}");
  const router = useRouter();
  const { can, href } = useWorkspace();
  // Not a server action, whose refresh would show this page as not found on the way out.
  const remove = useAction((slug) => api(slug, "DELETE", \`${path}/\${${model}.id}\`, {}, { refresh: false }), {
    confirm: { title: t("delete.title", { count: 1 }), body: t("delete.body"), confirmLabel: t("delete.label"), tone: "danger" },
    success: t("delete.done"),
    onSuccess: () => router.push(href("${path}")),
  });
  return (
    <>
      {can(${model}Permissions.delete) && (
        <Button icon={<Trash2 />} loading={remove.pending} onClick={() => void remove.run({})}>{t("delete.label")}</Button>
      )}
      {can(${model}Permissions.write) && (
        <ButtonLink variant="primary" icon={<Pencil />} href={href(\`${path}/\${${model}.id}/edit\`)}>{t("edit")}</ButtonLink>
      )}
    </>
  );
}

export function ${Model}Details({ ${model} }: { ${model}: ${Model} }): ReactNode {
  const t = useTranslations("${key}.fields");
  return (
    <Card>
      <CardBody>
        <DescriptionList
          items={[
            ${each(resource.columns, (column) => `{ label: t("${column.name}"), value: ${valueOf(column, model, model)} },`)}
            { label: t("created_at"), value: <DateValue value={${model}.created_at} /> },
            { label: t("updated_at"), value: <DateValue value={${model}.updated_at} /> },
          ]}
        />
      </CardBody>
    </Card>
  );
}
`,
  };
}
