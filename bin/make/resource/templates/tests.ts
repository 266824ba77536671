import { isRequired, placesOf, type Resource } from "../resource";
import { each, type Files, literal, when, wordsOf } from "./code";
import { inventedValue, requiredTargets } from "./factory";

/** The project's all-operations test fails without these, so they are always written. */
function cases(resource: Resource): string {
  const { Model, model, key, module } = wordsOf(resource);
  const { factory, soft_deletes } = resource.blueprint;
  const values = each(resource.columns.filter(isRequired), (column) => {
    const { name, target } = column;
    return `${name}: ${target ? `(await some${target.model.pascal}({ owner })).id` : inventedValue(column, resource)},`;
  });
  const own = `async function ${model}Values(${when(!requiredTargets(resource).length, "_")}owner) {${when(/\bn\b/.test(values.replace(/^\w+:/gm, "")), "\nconst n = nextNumber();")}
    return {
      ${values}
    };
  }`;
  const trashed = `async function trashed(workspace) {
    const { id } = await delete${Model}.call(workspace.owner, await some${Model}(workspace));
    return { selection: { ids: [String(id)] } };
  }`;
  return `
import { ${when(factory, `${model}Values, `)}create${Model}, delete${Model} } from "${module}/server";
import { invented, nextNumber } from "@/lib/platform/invented";
${each(requiredTargets(resource), ({ model: { pascal }, table }) => `import { some${pascal} } from "./${table.kebab}";`)}

${when(!factory, own)}

export async function some${Model}({ owner }) {
  return { id: (await create${Model}.call(owner, await ${model}Values(owner))).id };
}

${when(soft_deletes, trashed)}

export const cases = {
  "${key}.list": async (workspace) => (await some${Model}(workspace)) && {},
  "${key}.options": async (workspace) => (await some${Model}(workspace)) && { field: "created_at" },
  "${key}.export": async (workspace) => (await some${Model}(workspace)) && { format: "csv" },
  "${key}.create": ({ owner }) => ${model}Values(owner),
  "${key}.get": some${Model},
  "${key}.update": async (workspace) => ({ ...(await ${model}Values(workspace.owner)), ...(await some${Model}(workspace)) }),
  "${key}.delete": some${Model},
  "${key}.delete_selected": async (workspace) => ({ selection: { ids: [String((await some${Model}(workspace)).id)] } }),
  ${when(soft_deletes, `"${key}.restore_selected": trashed,\n"${key}.erase_selected": trashed,`)}
};
`;
}

function restTests(resource: Resource): string {
  const { Model, model, path, module, a, many } = wordsOf(resource);
  const required = resource.columns.filter(isRequired).map(({ name }) => name);
  const row = `\`${path}/\${id}\``;
  const refusing = `test("missing values are refused, each by name", async () => {
    const { status, body } = await api("POST", "${path}", {});
    expect(status).toBe(422);
    expect(Object.keys(body.fields)).toEqual(${literal(required)});
  });`;
  const restoring = `test(${literal(`${a} in the trash can be restored`)}, async () => {
    const { id } = await make${Model}(workspace.owner);
    await api("DELETE", ${row});
    expect((await api("GET", "${path}?trashed=true")).body.data).toMatchObject([{ id }]);
    await api("POST", "${path}/restore", { selection: { ids: [String(id)] } });
    expect((await api("GET", ${row})).status).toBe(200);
  });`;
  return `
import { beforeEach, expect, test } from "vitest";
import { ${model}Values, make${Model} } from "${module}/server";
import { restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

let workspace;
let api;

beforeEach(async () => {
  workspace = await createTestWorkspace();
  api = restClient(await workspace.apiKey("editor"));
});

test(${literal(`an editor can add, list, change and delete ${a}`)}, async () => {
  const values = await ${model}Values(workspace.owner);
  const { id } = (await api("POST", "${path}", values)).body.data;
  expect((await api("GET", "${path}")).body.data).toMatchObject([{ id, ...values }]);

  const changes = await ${model}Values(workspace.owner);
  await api("PATCH", ${row}, changes);
  expect((await api("GET", ${row})).body.data).toMatchObject(changes);

  await api("DELETE", ${row});
  expect((await api("GET", ${row})).status).toBe(404);
});

${when(required.length, refusing)}

test("saving over someone else's newer change is refused", async () => {
  const { id } = await make${Model}(workspace.owner);
  expect((await api("PATCH", ${row}, { updated_at: "2020-01-01T00:00:00Z" })).status).toBe(409);
});

${when(resource.blueprint.soft_deletes, restoring)}

test(${literal(`a viewer cannot change ${many}, and another workspace cannot see them`)}, async () => {
  const { id } = await make${Model}(workspace.owner);
  const viewer = restClient(await workspace.apiKey("viewer"));
  expect((await viewer("PATCH", ${row}, {})).status).toBe(403);

  const outsider = restClient(await (await createTestWorkspace()).apiKey());
  expect((await outsider("GET", ${row})).status).toBe(404);
  expect((await outsider("GET", "${path}")).body.data).toEqual([]);
});
`;
}

export function tests(resource: Resource): Files {
  const places = placesOf(resource);
  return {
    [places.cases]: cases(resource),
    [`${places.tests}/${resource.table.kebab}.test.ts`]: resource.blueprint.tests && restTests(resource),
  };
}
