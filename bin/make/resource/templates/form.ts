import { type ColumnType, NOW } from "@/lib/modules/architect/schema";
import { placesOf, type Resource, type ResourceColumn } from "../resource";
import { each, type Files, literal, when, wordsOf } from "./code";

const isAutomatic = ({ type, default: value }: ResourceColumn): boolean => type.startsWith("date") && value === NOW;

function fieldOf(column: ResourceColumn, model: string): string {
  const { name, type, nullable, target, collection } = column;
  const empty = when(nullable, " empty={null}");
  const current = `current={${model}?.labels.${name}}`;
  const fields: Record<ColumnType, [component: string, props?: string]> = {
    string: ["TextField", empty],
    text: ["TextareaField", `rows={4}${empty}`],
    email: ["TextField", `type="email"${empty}`],
    url: ["TextField", `type="url"${empty}`],
    integer: ["NumberField"],
    big_integer: ["NumberField"],
    decimal: ["NumberField", 'step="any"'],
    boolean: ["SwitchField"],
    date: ["TextField", 'type="date" max="9999-12-31" empty={null}'],
    datetime: ["InstantField"],
    select: ["ChoiceField", `choices={${model}Choices.${name}}`],
    json: ["JsonField"],
    image: ["PictureField"],
    relation: ["RelationField", `source="/${target?.table.kebab}" titleColumn="${target?.title}" ${current}`],
    member: ["RelationField", `source="/members" titleColumn="name" ${current}`],
    record: ["RecordField", `collection=${literal(collection)} ${current}`],
  };
  const [component, props = ""] = fields[type];
  const optional = type !== "boolean" && (nullable || isAutomatic(column));
  return `<${component} name="${name}" label={t("fields.${name}")} ${props}${when(optional, " optional")} />`;
}

export function form(resource: Resource): Files {
  const { Model, model, key, path, file, module } = wordsOf(resource);
  const { columns } = resource;
  const defaults = columns.filter((column) => column.default !== undefined && !isAutomatic(column));
  return {
    [`${placesOf(resource).screens}/_components/${file}-form.tsx`]: `"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { DefaultValues } from "react-hook-form";
import type { z } from "zod";
import { Form, FormFooter, NumberField, SwitchField, TextareaField, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { ChoiceField, InstantField, JsonField, PictureField, RecordField, RelationField } from "@/components/resources/fields";
import { Card, CardBody } from "@/components/ui/card";
import { type ${Model}, ${model}Choices, create${Model}Schema, update${Model}Schema } from "${module}/schema";
import { create${Model}, update${Model} } from "../actions";

// The version is one of the form's values, so that a refresh cannot move it while there are unsaved changes.
const formSchema = create${Model}Schema.extend({ updated_at: update${Model}Schema.shape.updated_at });
type FormValues = z.input<typeof formSchema>;

const DEFAULTS: Partial<FormValues> = { ${defaults.map((column) => `${column.name}: ${literal(column.default)}`).join(", ")} };

export function ${Model}Form({ ${model} }: { ${model}?: ${Model} }): ReactNode {
  const t = useTranslations("${key}");
  const router = useRouter();
  const { workspace, href } = useWorkspace();

  function save(values: FormValues): ReturnType<typeof create${Model}> {
    return ${model} ? update${Model}(workspace.slug, { ...values, id: ${model}.id }) : create${Model}(workspace.slug, values);
  }

  const form = useAppForm({
    schema: formSchema,
    defaultValues: (${model} ?? DEFAULTS) as DefaultValues<FormValues>,
    submit: save,
    overwrite: (values) => save({ ...values, updated_at: undefined }),
    success: t(${model} ? "saved" : "created"),
    onSuccess: ({ id }) => router.push(href(\`${path}/\${id}\`)),
  });

  return (
    <Form form={form}>
      <Card>
        <CardBody className="flex flex-col gap-4">
          ${each(columns, (column) => fieldOf(column, model))}
        </CardBody>
      </Card>
      <FormFooter submitLabel={${model} ? undefined : t("create")} />
    </Form>
  );
}
`,
  };
}
