import { placesOf, type Resource } from "../resource";
import { type Files, literal, when, wordsOf } from "./code";

export function manifest(resource: Resource): Files {
  const { model, models, key, path } = wordsOf(resource);
  return {
    [`${placesOf(resource).module}/manifest.ts`]: `
import type { Manifest } from "@/lib/core/manifest";
import type { Permission } from "@/lib/core/permissions";

export const ${model}Permissions = {
  read: { key: "${key}.read", label: "${key}.permissions.read", from: "viewer" },
  write: { key: "${key}.write", label: "${key}.permissions.write", from: "editor" },
  delete: { key: "${key}.delete", label: "${key}.permissions.delete", from: "editor" },
  ${when(resource.blueprint.soft_deletes, `erase: { key: "${key}.erase", label: "${key}.permissions.erase", from: "admin" },`)}
} satisfies Record<string, Permission>;

export const ${models}Manifest = {
  label: "${key}.title",
  permissions: ${model}Permissions,
  navigation: [
    { label: "${key}.title", path: "${path}", icon: ${literal(resource.icon)}, permission: ${model}Permissions.read, group: "records" },
  ],
  commands: [{ label: "${key}.new", path: "${path}/new", icon: "plus", permission: ${model}Permissions.write }],
} satisfies Manifest;
`,
  };
}
