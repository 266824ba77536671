import { z } from "zod";
import { AppError, found, invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { byIdSchema, idSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { rewardTypeInputSchema, rewardTypeListSchema, rewardTypeSchema } from "../schema";
import { readRewardTypes } from "./reward-labels";
import { campaignSettings } from "./settings";

const { read, write } = campaignPermissions;

export const listRewardTypes = defineOperation({
  name: "reward_types.list",
  summary: "List the reward types in order, and say whether campaigns may use others.",
  permission: read,
  route: { method: "GET", path: "/reward-types" },
  input: z.object({}),
  output: rewardTypeListSchema,
  run: readRewardTypes,
});

export const createRewardType = defineOperation({
  name: "reward_types.create",
  summary: "Add a reward type, whose label then goes out with rewards of that type.",
  permission: write,
  route: { method: "POST", path: "/reward-types", status: 201 },
  input: rewardTypeInputSchema,
  output: rewardTypeSchema,
  async run({ db, audit }, input) {
    if (campaignSettings().REDEEM_REWARD_TYPES)
      throw new AppError("conflict", msg("campaigns.reward_types.configured"));
    if (await db.rewardType.count({ where: { key: input.key } })) {
      throw invalidField("key", msg("campaigns.errors.reward_type_exists", { key: input.key }), "conflict");
    }
    const { _max } = await db.rewardType.aggregate({ _max: { sort_order: true } });
    const id = newId("rwt");
    audit({ target_id: id, label: input.label, after: input });
    return db.rewardType.create({ data: { id, ...input, sort_order: (_max.sort_order ?? -1) + 1 } });
  },
});

export const updateRewardType = defineOperation({
  name: "reward_types.update",
  summary: "Change a reward type's label, icon or description. Its key stays, since games depend on it.",
  permission: write,
  route: { method: "PATCH", path: "/reward-types/{id}" },
  input: rewardTypeInputSchema.omit({ key: true }).partial().extend({ id: idSchema }),
  output: rewardTypeSchema,
  async run({ db, audit }, { id, ...data }) {
    const { label, icon, description } = found(await db.rewardType.findUnique({ where: { id } }));
    audit({ target_id: id, label, before: { label, icon, description }, after: data });
    return db.rewardType.update({ where: { id }, data });
  },
});

export const reorderRewardTypes = defineOperation({
  name: "reward_types.reorder",
  summary: "Put reward types in the given order; those left out follow.",
  permission: write,
  route: { method: "PUT", path: "/reward-types/order" },
  input: z.object({ ids: z.array(idSchema).min(1).max(5000) }),
  output: rewardTypeListSchema,
  async run(context, { ids }) {
    const { db } = context;
    if ((await db.rewardType.count({ where: { id: { in: ids } } })) < new Set(ids).size) found(null);
    await db.$executeRaw`
      UPDATE reward_types t SET sort_order = placed.place - 1 FROM (
        SELECT id, row_number() OVER (ORDER BY array_position(${ids}::text[], id), sort_order, id) AS place FROM reward_types
      ) placed WHERE placed.id = t.id`;
    return readRewardTypes(context);
  },
});

export const deleteRewardType = defineOperation({
  name: "reward_types.delete",
  summary: "Delete a reward type that no campaign gives.",
  permission: write,
  route: { method: "DELETE", path: "/reward-types/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run({ db, audit }, { id }) {
    const { key, label } = found(await db.rewardType.findUnique({ where: { id } }));
    const users = await db.campaign.findMany({
      where: { rewards: { array_contains: [{ type: key }] } },
      select: { name: true },
    });
    if (users[0]) {
      throw new AppError(
        "conflict",
        msg("campaigns.errors.reward_type_in_use", { name: users[0].name, count: users.length }),
      );
    }
    audit({ target_id: id, label });
    return db.rewardType.delete({ where: { id } });
  },
});
