import { z } from "zod";
import { ERROR_STATUS } from "@/lib/core/errors";
import { isPageSchema } from "@/lib/core/paging";
import type { Operation } from "../operation";
import { downloadSchema } from "./files";

type JsonSchema = z.core.JSONSchema.BaseSchema;

const failureSchema = z.object({
  error: z.enum([...Object.keys(ERROR_STATUS), "internal"]),
  message: z.string(),
  fields: z.record(z.string(), z.array(z.string())).optional(),
  details: z.unknown().optional(),
});

/** Collects recursive schemas under `components`, since `$defs` inside an operation would not resolve. */
class Components {
  readonly schemas: Record<string, unknown> = {};

  convert(schema: z.ZodType, io: "input" | "output", owner: string): JsonSchema {
    const json = JSON.stringify(z.toJSONSchema(schema, { io, unrepresentable: "any" }));
    const prefix = `${owner}.${io}.`;
    const linked = json.replaceAll('"#/$defs/', `"#/components/schemas/${prefix}`);
    const { $schema: _dialect, $defs = {}, ...converted } = JSON.parse(linked) as JsonSchema;
    for (const [name, definition] of Object.entries($defs)) this.schemas[prefix + name] = definition;
    return converted;
  }
}

function describeInput({ name, input, route }: Operation, components: Components): object {
  const { properties = {}, required = [], ...rest } = components.convert(input, "input", name);
  const inPath = [...route.path.matchAll(/\{(\w+)\}/g)].map(([, key = ""]) => key);
  const others = Object.entries(properties).filter(([key]) => !inPath.includes(key));
  const parameters = inPath.map((key) => ({ name: key, in: "path", required: true, schema: properties[key] ?? {} }));
  if (route.method === "GET" || route.method === "DELETE") {
    const query = others.map(([key, schema]) => ({
      name: key,
      in: "query",
      required: required.includes(key),
      schema,
      ...(typeof schema === "object" && schema.type === "object" && { style: "deepObject", explode: true }),
    }));
    return { parameters: [...parameters, ...query] };
  }
  const schema = {
    ...rest,
    properties: Object.fromEntries(others),
    required: required.filter((key) => !inPath.includes(key)),
  };
  const needsFile = Object.keys(route.uploads ?? {}).some((key) => required.includes(key));
  const content = {
    ...(route.uploads && { "multipart/form-data": { schema } }),
    ...(!needsFile && { "application/json": { schema } }),
  };
  return { parameters, requestBody: { content } };
}

function describeResponses({ name, output, route }: Operation, components: Components): object {
  const envelope = isPageSchema(output) ? output : z.object({ data: output });
  const content =
    output === downloadSchema
      ? { "*/*": { schema: { type: "string", format: "binary" } } }
      : { "application/json": { schema: components.convert(envelope, "output", name) } };
  return {
    [typeof route.status === "function" ? "2XX" : (route.status ?? 200)]: { description: "Success", content },
    "4XX": { $ref: "#/components/responses/Failure" },
  };
}

export function describeApi(operations: Operation[], server: { url: string; version: string }): object {
  const components = new Components();
  const paths: Record<string, Record<string, object>> = {};
  for (const operation of operations) {
    const { name, summary, permission, route } = operation;
    (paths[route.path] ??= {})[route.method.toLowerCase()] = {
      operationId: name,
      summary,
      description: `Needs the \`${permission.key}\` permission.`,
      tags: [name.split(".")[0]],
      ...describeInput(operation, components),
      responses: describeResponses(operation, components),
    };
  }
  const failure = { "application/json": { schema: components.convert(failureSchema, "output", "failure") } };
  return {
    openapi: "3.1.0",
    info: { title: "Tungsten", version: server.version },
    servers: [{ url: server.url }],
    security: [{ apiKey: [] }],
    paths,
    components: {
      schemas: components.schemas,
      responses: { Failure: { description: "Refused", content: failure } },
      securitySchemes: { apiKey: { type: "http", scheme: "bearer" } },
    },
  };
}
