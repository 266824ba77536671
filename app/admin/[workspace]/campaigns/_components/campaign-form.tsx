"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { DefaultValues } from "react-hook-form";
import type { z } from "zod";
import { Form, FormFooter, SwitchField, TextareaField, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { changedValues, CustomFields, formValues } from "@/components/fields/custom-fields";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import {
  type Campaign,
  createCampaignSchema,
  type Edge,
  type RewardTypeList,
  toWallClock,
  updateCampaignSchema,
} from "@/lib/modules/campaigns/schema";
import type { Field } from "@/lib/modules/collections/schema";
import { createCampaign, updateCampaign } from "../actions";
import { MomentField } from "./moment-field";
import { RewardsEditor } from "./rewards-editor";

// The version is one of the form's values, so that a refresh cannot move it while there are unsaved changes.
const schema = createCampaignSchema.extend({ updated_at: updateCampaignSchema.shape.updated_at });
type Values = z.input<typeof schema>;

interface CampaignFormProps {
  /** Absent for a new one. */
  campaign?: Campaign;
  /** The workspace's custom fields. */
  fields: Field[];
  rewardTypes: RewardTypeList;
}

function valuesOf(campaign: Campaign | undefined, timeZone: string): Values {
  const moment = (edge: Edge): string | null => {
    const instant = campaign?.[`${edge}_at`];
    return instant ? toWallClock(instant, timeZone, edge) : null;
  };
  return {
    name: campaign?.name ?? "",
    description: campaign?.description ?? "",
    start_at: moment("start"),
    end_at: moment("end"),
    updated_at: campaign?.updated_at,
    paused: campaign?.paused ?? false,
    rewards: campaign?.rewards.map(({ label: _label, ...reward }) => reward) ?? [{ type: "", amount: 1 }],
  };
}

export function CampaignForm({ campaign, fields, rewardTypes }: CampaignFormProps): ReactNode {
  const t = useTranslations("campaigns");
  const router = useRouter();
  const { workspace, href } = useWorkspace();

  const custom = formValues(fields, campaign?.custom);

  function save(values: Values): ReturnType<typeof createCampaign> {
    if (!campaign) return createCampaign(workspace.slug, values);
    return updateCampaign(workspace.slug, {
      ...values,
      id: campaign.id,
      custom: changedValues(custom, values.custom ?? {}),
    });
  }

  const form = useAppForm({
    schema,
    defaultValues: { ...valuesOf(campaign, workspace.time_zone), custom } as DefaultValues<Values>,
    submit: save,
    overwrite: (values) => save({ ...values, updated_at: undefined }),
    success: t(campaign ? "saved" : "created"),
    onSuccess: ({ id }) => router.push(href(campaign ? `/campaigns/${id}` : `/campaigns/${id}/codes`)),
  });

  return (
    <Form form={form}>
      <Card>
        <CardBody className="flex flex-col gap-4">
          <TextField name="name" label={t("fields.name")} hint={t("fields.name_hint")} autoFocus={!campaign} />
          <TextareaField name="description" label={t("fields.description")} rows={3} optional />
          <CustomFields target="campaigns" id={campaign?.id} fields={fields} shown={campaign?.custom} />
        </CardBody>
      </Card>
      <RewardsEditor {...rewardTypes} />
      <Card>
        <CardHeader
          title={t("window.title")}
          description={t("window.zone", { zone: workspace.time_zone.replaceAll("_", " ") })}
        />
        <CardBody className="grid gap-4 sm:grid-cols-2">
          <MomentField edge="start" />
          <MomentField edge="end" />
          <SwitchField
            name="paused"
            label={t("fields.paused")}
            hint={t("fields.paused_hint")}
            className="sm:col-span-2"
          />
        </CardBody>
      </Card>
      <FormFooter submitLabel={campaign ? undefined : t("create")} />
    </Form>
  );
}
