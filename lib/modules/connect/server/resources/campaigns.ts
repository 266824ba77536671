import { found } from "@/lib/core/errors";
import { CAMPAIGN_STATUSES } from "@/lib/modules/campaigns/schema";
import {
  createCampaign,
  deleteCampaign,
  getCampaign,
  listCampaigns,
  updateCampaign,
} from "@/lib/modules/campaigns/server";
import type { Context } from "@/lib/platform/context";
import { builtInField, word } from "./built-in-field";
import { nestCustomFilters, nestCustomValues, offeredCustomFields, withCustomValues } from "./custom-fields";
import type { Resource, ResourceAction } from "./resource";

/** Never the codes: whoever reads one can spend it. */
export async function campaignResources(context: Context): Promise<Resource[]> {
  const editable = { writable: true, filterable: true };
  const pausing = (name: "pause" | "resume"): ResourceAction => ({
    label: word(context, name),
    description: word(context, `${name}_description`),
    permission: updateCampaign.permission,
    run: (inner, id) => updateCampaign.within(inner, { id, paused: name === "pause" }),
  });
  return [
    {
      slug: "campaigns",
      label: word(context, "campaigns"),
      icon: "ticket",
      fields: [
        builtInField(context, "name", "string", { ...editable, required: true, searchable: true }),
        builtInField(context, "description", "string", { ...editable, searchable: true }),
        // The campaigns' own filters take a day, and not the instant that the schema asks for.
        builtInField(context, "start_at", "datetime", { writable: true }),
        builtInField(context, "end_at", "datetime", { writable: true }),
        builtInField(context, "paused", "boolean", editable),
        builtInField(context, "status", "enum", { options: [...CAMPAIGN_STATUSES], filterable: true }),
        builtInField(context, "rewards", "array", { writable: true }),
        builtInField(context, "code_count", "integer"),
        builtInField(context, "redemption_count", "integer"),
        ...(await offeredCustomFields(context, "campaigns")),
        builtInField(context, "created_at", "datetime"),
        builtInField(context, "updated_at", "datetime"),
      ],
      read: {
        permission: listCampaigns.permission,
        async list(inner, query) {
          const { data, meta } = await listCampaigns.within(inner, nestCustomFilters(query));
          return { data: await withCustomValues(inner, "campaigns", data), meta };
        },
        get: async (inner, id) =>
          found((await withCustomValues(inner, "campaigns", [await getCampaign.within(inner, { id })]))[0]),
      },
      write: {
        permission: createCampaign.permission,
        create: (inner, values) => createCampaign.within(inner, nestCustomValues(values)),
        update: (inner, id, values) => updateCampaign.within(inner, nestCustomValues({ ...values, id })),
      },
      delete: { permission: deleteCampaign.permission, run: (inner, id) => deleteCampaign.within(inner, { id }) },
      actions: { pause: pausing("pause"), resume: pausing("resume") },
    },
  ];
}
