import type { z } from "zod";
import { found } from "@/lib/core/errors";
import { type Campaign, CAMPAIGN_STATUSES } from "@/lib/modules/campaigns/schema";
import {
  createCampaign,
  deleteCampaign,
  getCampaign,
  listCampaigns,
  updateCampaign,
} from "@/lib/modules/campaigns/server";
import { customFields, readCustomValues } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { blueprintField } from "./blueprint-field";
import { builtInField, word } from "./built-in-field";
import type { Resource, ResourceAction, Row, Values } from "./resource";

const CUSTOM = "custom_";

async function toRows(context: Context, campaigns: Campaign[]): Promise<Row[]> {
  const ids = campaigns.map(({ id }) => id);
  const custom = await readCustomValues(context, "campaigns", ids, "masked");
  return campaigns.map((campaign) => {
    const own = Object.entries(custom.get(campaign.id)?.values ?? {});
    return { ...campaign, ...Object.fromEntries(own.map(([key, value]) => [`${CUSTOM}${key}`, value])) };
  });
}

/** The operation checks the values themselves. */
function toInput(values: Values): z.input<typeof createCampaign.input> {
  const custom = Object.entries(values)
    .filter(([name]) => name.startsWith(CUSTOM))
    .map(([name, value]) => [name.slice(CUSTOM.length), value]);
  const input = { ...values, ...(custom.length > 0 && { custom: Object.fromEntries(custom) as Values }) };
  return input as z.input<typeof createCampaign.input>;
}

/** Never the codes: whoever reads one can spend it. */
export async function campaignResources(context: Context): Promise<Resource[]> {
  const editable = { writable: true, filterable: true };
  const pausing = (name: "pause" | "resume"): ResourceAction => ({
    label: word(context, name),
    description: word(context, `${name}_description`),
    permission: updateCampaign.permission,
    run: (inner, id) => updateCampaign.within(inner, { id, paused: name === "pause" }),
  });
  const custom = (await customFields(context, "campaigns")).map(blueprintField);
  return [
    {
      slug: "campaigns",
      label: word(context, "campaigns"),
      icon: "ticket",
      fields: [
        builtInField(context, "name", "string", { ...editable, required: true, searchable: true }),
        builtInField(context, "description", "string", { ...editable, searchable: true }),
        builtInField(context, "start_at", "datetime", editable),
        builtInField(context, "end_at", "datetime", editable),
        builtInField(context, "paused", "boolean", editable),
        builtInField(context, "status", "enum", { options: [...CAMPAIGN_STATUSES], filterable: true }),
        builtInField(context, "rewards", "array", { writable: true }),
        builtInField(context, "code_count", "integer"),
        builtInField(context, "redemption_count", "integer"),
        ...custom.map((field) => ({ ...field, name: `${CUSTOM}${field.name}`, searchable: false })),
        builtInField(context, "created_at", "datetime"),
        builtInField(context, "updated_at", "datetime"),
      ],
      read: {
        permission: listCampaigns.permission,
        async list(inner, query) {
          const filters = Object.entries(query.filter).map(([name, values]) => [
            name.replace(/^custom_/, "custom."),
            values,
          ]);
          const filter = Object.fromEntries(filters) as typeof query.filter;
          const { data, meta } = await listCampaigns.within(inner, { ...query, filter });
          return { data: await toRows(inner, data), meta };
        },
        get: async (inner, id) => found((await toRows(inner, [await getCampaign.within(inner, { id })]))[0]),
      },
      write: {
        permission: createCampaign.permission,
        create: (inner, values) => createCampaign.within(inner, toInput(values)),
        update: (inner, id, values) => updateCampaign.within(inner, { ...toInput(values), id }),
      },
      delete: { permission: deleteCampaign.permission, run: (inner, id) => deleteCampaign.within(inner, { id }) },
      actions: { pause: pausing("pause"), resume: pausing("resume") },
    },
  ];
}
