import { placesOf, type Resource } from "../resource";
import { type Files, titleOf, when, wordsOf } from "./code";

export function pages(resource: Resource): Files {
  const { Model, model, Models, key, path, file, module } = wordsOf(resource);
  const { screens } = placesOf(resource);
  const soft = resource.blueprint.soft_deletes;
  const imports = `
import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { ${model}Permissions } from "${module}/manifest";
import { get${Model} } from "${module}/server";`;
  const above = `{ label: t("title"), path: "${path}" }`;

  const page = (title: string, permission: string, body: string, params = false): string => `
export const generateMetadata = titled("${key}.${title}");

export default adminPage${when(params, "<{ id: string }>")}(
  async (${when(params, "{ actor, params: { id } }")}) => {
    const t = await getTranslations("${key}");
    ${body}
  },
  { permission: ${model}Permissions.${permission} },
);
`;

  return {
    [`${screens}/actions.ts`]: `"use server";

import { action } from "@/app/_server/action";
import * as operations from "${module}/server";

export const create${Model} = action(operations.create${Model});
export const update${Model} = action(operations.update${Model});
export const deleteSelected${Models} = action(operations.deleteSelected${Models});
${when(soft, `export const restoreSelected${Models} = action(operations.restoreSelected${Models});`)}
${when(soft, `export const eraseSelected${Models} = action(operations.eraseSelected${Models});`)}
`,
    [`${screens}/page.tsx`]: `${imports}
import { ${Model}List, ${Model}ListButtons } from "./_components/${file}-list";
${page("title", "read", `return <Page><PageHeader title={t("title")} actions={<${Model}ListButtons />} /><${Model}List /></Page>;`)}`,

    [`${screens}/new/page.tsx`]: `${imports}
import { ${Model}Form } from "../_components/${file}-form";
${page("new", "write", `return <Page width="narrow"><PageHeader title={t("new")} breadcrumbs={[${above}]} /><${Model}Form /></Page>;`)}`,

    [`${screens}/[id]/page.tsx`]: `${imports}
import { ${Model}Buttons, ${Model}Details } from "../_components/${file}-details";
${page(
  "one",
  "read",
  `const ${model} = await get${Model}.call(actor, { id });
  return <Page width="narrow">
    <PageHeader title={${titleOf(resource, model, 't("one")')}} breadcrumbs={[${above}]} actions={<${Model}Buttons ${model}={${model}} />} />
    <${Model}Details ${model}={${model}} />
  </Page>;`,
  true,
)}`,

    [`${screens}/[id]/edit/page.tsx`]: `${imports}
import { ${Model}Form } from "../../_components/${file}-form";
${page(
  "edit_title",
  "write",
  `const ${model} = await get${Model}.call(actor, { id });
  const breadcrumbs = [${above}, { label: ${titleOf(resource, model, 't("one")')}, path: \`${path}/\${id}\` }];
  return <Page width="narrow"><PageHeader title={t("edit_title")} breadcrumbs={breadcrumbs} /><${Model}Form ${model}={${model}} /></Page>;`,
  true,
)}`,

    [`${screens}/trash/page.tsx`]:
      soft &&
      `${imports}
import { ${Model}Trash } from "../_components/${file}-trash";
${page("trash.title", "delete", `return <Page><PageHeader title={t("trash.title")} breadcrumbs={[${above}]} /><${Model}Trash /></Page>;`)}`,
  };
}
