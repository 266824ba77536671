import { placesOf, type Resource } from "../resource";
import { type Files, when, wordsOf } from "./code";
import { isSearchable } from "./list";

export function serverIndex(resource: Resource): Files {
  const { Model, model, Models, models, file, files } = wordsOf(resource);
  const { soft_deletes, factory, seeder } = resource.blueprint;
  const trash = when(soft_deletes, `restoreSelected${Models}, eraseSelected${Models},`);
  return {
    [`${placesOf(resource).module}/server/index.ts`]: `
import type { ServerModule } from "@/lib/platform/server-module";
import { delete${Model}, deleteSelected${Models}, eraseSelected${Models}, restoreSelected${Models} } from "./delete-${files}";
import { export${Models} } from "./export-${files}";
import { get${Model} } from "./get-${file}";
import { ${model}Options, list${Models} } from "./list-${files}";
import { loadSample } from "./sample";
import { create${Model}, update${Model} } from "./save-${file}";
import { ${model}Search } from "./search-${files}";

export { create${Model}, delete${Model}, deleteSelected${Models}, get${Model}, list${Models}, update${Model}, ${trash} };
${when(factory, `export { ${model}Values, make${Model} } from "./factory";`)}

export const ${models}Module: ServerModule = {
  operations: [list${Models}, ${model}Options, export${Models}, create${Model}, get${Model}, update${Model}, delete${Model}, deleteSelected${Models}, ${trash}],${when(
    isSearchable(resource),
    `\nsearch: [${model}Search],`,
  )}
  ${when(seeder, "loadSample,")}
};
`,
  };
}
