import { z } from "zod";
import { found } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema } from "@/lib/core/schemas";
import { newApiKey } from "@/lib/platform/auth/tokens";
import { defineList, defineOptions, nullsLast } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";
import { apiKeyDraftSchema, apiKeySchema } from "../schema";
import { assertWithinReach, columnsOf, presentRole, roleFilter, roleName, roleToGrant } from "./held-role";
import { deleteKey } from "./withdraw-grants";

const permission = teamManifest.permissions.manageKeys;
const include = { custom_role: true };

const list = defineList({
  model: "apiKey",
  search: ["name"],
  sorts: { name: "name", created_at: "id", last_used_at: nullsLast("last_used_at") },
  defaultSort: "-created_at",
  filters: { role: roleFilter },
});

export const listApiKeys = defineOperation({
  name: "api_keys.list",
  summary: "List the API keys, without the keys themselves.",
  permission,
  route: { method: "GET", path: "/api-keys" },
  input: listQuerySchema,
  output: pageSchema(apiKeySchema),
  async run(context, query) {
    const page = await list.page(context, query, (window) => context.db.apiKey.findMany({ ...window, include }));
    return { ...page, data: page.data.map((row) => ({ ...row, ...presentRole(row, context.actor) })) };
  },
});

export const listApiKeyOptions = defineOptions(list, listApiKeys);

export const createApiKey = defineOperation({
  name: "api_keys.create",
  summary: "Make an API key, shown once, with a role no higher than the caller's.",
  permission,
  route: { method: "POST", path: "/api-keys", status: 201 },
  input: apiKeyDraftSchema,
  output: apiKeySchema.extend({ key: z.string() }),
  async run(context, { name, role }) {
    const { db, actor, audit } = context;
    const held = await roleToGrant(context, role);
    // A key made with a key has the same maker, so that removing a member finds the whole chain.
    const parent = actor.type === "api_key" ? await db.apiKey.findUnique({ where: { id: actor.id } }) : null;
    const maker = {
      created_by_id: parent?.created_by_id ?? actor.id,
      created_by_name: parent?.created_by_name ?? actor.name,
      parent_id: parent?.id,
    };
    const { key, stored } = newApiKey();
    const row = await db.apiKey.create({ data: { id: newId("key"), name, ...columnsOf(held), ...maker, ...stored } });
    audit({ target_id: row.id, label: name, after: { role: roleName(held, actor) } });
    return { ...row, ...presentRole(held, actor), key };
  },
});

export const revokeApiKey = defineOperation({
  name: "api_keys.revoke",
  summary: "Revoke an API key at once.",
  permission,
  route: { method: "DELETE", path: "/api-keys/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    const key = found(await context.db.apiKey.findUnique({ where: { id }, include }));
    await assertWithinReach(context, key);
    await deleteKey(context, key);
    return { id };
  },
});
