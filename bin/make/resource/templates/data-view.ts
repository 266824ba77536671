import { placesOf, type Resource, type ResourceColumn } from "../resource";
import { each, type Files, literal, titleOf, when, wordsOf } from "./code";
import { VALUE_IMPORTS, valueOf } from "./details";
import { isFilterable, isSearchable, isSortable } from "./list";

const SHOWN_AT_FIRST = 6;

function columnsHook(resource: Resource): string {
  const { Model, model, key, module } = wordsOf(resource);
  const { columns, title } = resource;
  const isTitle = (column: ResourceColumn): boolean => column.name === title?.name;
  // The first is the link to the row.
  const ordered = [...columns.filter(isTitle), ...columns.filter((column) => !isTitle(column))];
  const shown = ordered.filter((column) => isTitle(column) || !["text", "json"].includes(column.type));
  const columnOf = (column: ResourceColumn): string => {
    const isShown = shown.slice(0, SHOWN_AT_FIRST).includes(column);
    const props = [
      when(isSortable(column), "sortable: true,"),
      when(!isShown, "hidden: true,"),
      when(/integer|decimal/.test(column.type), 'align: "end",'),
    ];
    return `{ key: "${column.name}", label: t("${column.name}"), ${props.join(" ")} cell: (row) => ${valueOf(column, model, "row", true)} },`;
  };
  const stamp = (name: string, props: string): string =>
    `{ key: "${name}", label: t("${name}"), sortable: true, ${props} cell: (row) => <DateValue value={row.${name}} /> },`;
  // With no text to name a row, its date does.
  const created = stamp("created_at", when(title, "hidden: true,"));

  return `
import { useTranslations } from "next-intl";
import type { Column } from "@/components/admin/data-view";
${VALUE_IMPORTS}
import { type ${Model}, ${model}Choices } from "${module}/schema";

export function use${Model}Columns(): Column<${Model}>[] {
  const t = useTranslations("${key}.fields");
  return [
    ${each(title ? [...ordered.map(columnOf), created] : [created, ...ordered.map(columnOf)], String)}
    ${stamp("updated_at", "hidden: true,")}
  ];
}
`;
}

export function dataView(resource: Resource): Files {
  const { Model, model, Models, key, path, file, module } = wordsOf(resource);
  const folder = `${placesOf(resource).screens}/_components`;
  const soft = resource.blueprint.soft_deletes;
  const imports = `"use client";

import { Pencil, Plus, RotateCcw, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { useWorkspace } from "@/components/admin/workspace";
import { useSelectionAction } from "@/components/resources/use-selection-action";
import { ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { ${model}Permissions } from "${module}/manifest";
import type { ${Model} } from "${module}/schema";
import { deleteSelected${Models}, eraseSelected${Models}, restoreSelected${Models} } from "../actions";
import { use${Model}Columns } from "./use-${file}-columns";
`;
  const common = `source="${path}"
    title={(${when(resource.title, "row")}) => ${titleOf(resource, "row", 't("one")')}}
    columns={use${Model}Columns()}${when(!isSearchable(resource), "\nsearchable={false}")}
    defaultSort="-created_at"`;
  const dangerous = (verb: string): string => `useSelectionAction(${verb}Selected${Models}, {
    label: t("${verb}.label"),
    icon: <Trash2 />,
    confirm: (count) => ({ title: t("${verb}.title", { count }), body: t("${verb}.body") }),
    success: t("${verb}.done"),
  })`;
  const filterOf = ({ name, type }: ResourceColumn): string =>
    `{ key: "${name}", label: t("fields.${name}")${when(type.startsWith("date"), ', type: "date"')} },`;

  return {
    [`${folder}/use-${file}-columns.tsx`]: columnsHook(resource),
    [`${folder}/${file}-list.tsx`]: `${imports}
function New${Model}Button(): ReactNode {
  const t = useTranslations("${key}");
  const { can, href } = useWorkspace();
  if (!can(${model}Permissions.write)) return null;
  return <ButtonLink variant="primary" icon={<Plus />} href={href("${path}/new")}>{t("new")}</ButtonLink>;
}

export function ${Model}ListButtons(): ReactNode {
  ${
    soft
      ? `const t = useTranslations("${key}");
      const { can, href } = useWorkspace();
      return <>
        {can(${model}Permissions.delete) && <ButtonLink icon={<Trash2 />} href={href("${path}/trash")}>{t("trash.title")}</ButtonLink>}
        <New${Model}Button />
      </>;`
      : `return <New${Model}Button />;`
  }
}

export function ${Model}List(): ReactNode {
  const t = useTranslations("${key}");
  const { can, href } = useWorkspace();
  const remove = ${dangerous("delete")};
  return (
    <DataView<${Model}>
      id="${key}"
      label={t("title")}
      ${common}
      href={(row) => \`${path}/\${row.id}\`}
      exportPath="${path}/export"
      filters={[
        ${each(resource.columns.filter(isFilterable), filterOf)}
        { key: "created_at", label: t("fields.created_at"), type: "date" },
      ]}
      rowActions={({ id }) => [
        can(${model}Permissions.write) && { label: t("edit"), icon: <Pencil />, href: href(\`${path}/\${id}/edit\`) },
        can(${model}Permissions.delete) && remove.forRow(id),
      ]}
      bulkActions={[can(${model}Permissions.delete) && remove]}
      empty={{ icon: <Icon name=${literal(resource.icon)} />, title: t("empty.title"), body: t("empty.body"), action: <New${Model}Button /> }}
    />
  );
}
`,
    [`${folder}/${file}-trash.tsx`]:
      soft &&
      `${imports}
export function ${Model}Trash(): ReactNode {
  const t = useTranslations("${key}");
  const mayErase = useWorkspace().can(${model}Permissions.erase);
  const restore = useSelectionAction(restoreSelected${Models}, {
    label: t("restore.label"),
    icon: <RotateCcw />,
    success: t("restore.done"),
  });
  const erase = ${dangerous("erase")};
  return (
    <DataView<${Model}>
      id="${key}.trash"
      label={t("trash.title")}
      ${common}
      query={{ trashed: "true" }}
      rowActions={({ id }) => [restore.forRow(id), mayErase && erase.forRow(id)]}
      bulkActions={[restore, mayErase && erase]}
      empty={{ icon: <Trash2 />, title: t("trash.empty") }}
    />
  );
}
`,
  };
}
