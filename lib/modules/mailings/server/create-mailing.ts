import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { labelOf, loadTemplate } from "@/lib/modules/mail/server";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { mailingPermissions } from "../manifest";
import {
  choicesSchema,
  type MailingInput,
  mailingInputSchema,
  mailingSchema,
  preflightInputSchema,
  preflightSchema,
  SKIP_REASONS,
} from "../schema";
import { previewFor } from "./personalise";
import { assertMaySend, makePlan, type Plan } from "./plan";
import { queueRecipients } from "./queue-recipients";
import { type Recipient, selectRecipients, surveyRecipients } from "./recipients";
import { packSender, packSettings, presentMailing } from "./stored-mailing";

const EXAMPLES = 3;

async function survey(
  context: Context,
  input: MailingInput,
): Promise<{ plan: Plan; people: Recipient[]; private_fields: string[] }> {
  const plan = await makePlan(
    context,
    await loadTemplate(context, input.template),
    input.collection,
    choicesSchema.parse(input),
  );
  await assertMaySend(context, plan);
  const people = await surveyRecipients(context, plan, await selectRecipients(context, plan, input));
  return { plan, people, private_fields: plan.fields.filter((token) => token.private).map(({ label }) => label) };
}

export const preflightMailing = defineOperation({
  name: "mailings.preflight",
  summary: "Say who a mailing would reach and who it would skip, and preview one of its messages. Nothing is sent.",
  permission: mailingPermissions.send,
  route: { method: "POST", path: "/mailings/preflight" },
  audited: false,
  input: preflightInputSchema,
  output: preflightSchema,
  async run(context, input) {
    const { plan, people, private_fields } = await survey(context, input);
    const ready = people.filter(({ skip }) => !skip);
    const skipped = SKIP_REASONS.flatMap((reason) => {
      const titles = people.filter(({ skip }) => skip === reason).map(({ title }) => title);
      return titles.length ? { reason, count: titles.length, examples: titles.slice(0, EXAMPLES) } : [];
    });
    const position = Math.min(input.position, ready.length - 1);
    const shown = ready[position];
    const preview = shown ? await previewFor(context, plan, shown.record_id) : null;
    return {
      total: people.length,
      ready: ready.length,
      skipped,
      private_fields,
      preview: preview && { ...preview, position },
    };
  },
});

export const createMailing = defineOperation({
  name: "mailings.create",
  summary: "Send a template to a collection's records, each in their own language. Its wording is copied as it is now.",
  permission: mailingPermissions.send,
  route: { method: "POST", path: "/mailings", status: 202 },
  input: mailingInputSchema,
  output: mailingSchema,
  async run(context, input) {
    const { db, actor } = context;
    const { plan, people, private_fields } = await survey(context, input);
    const ready = people.filter(({ skip }) => !skip).length;
    if (!ready) throw new AppError("invalid", msg("mailings.errors.nobody", { reason: people[0]?.skip ?? "none" }));
    const label = labelOf(context, plan.template);
    const mailing = await db.mailing.create({
      data: {
        id: newId("mlg"),
        template: plan.template.key,
        label,
        collection_id: plan.collection.id,
        settings: packSettings(plan),
        sender: packSender(actor),
        created_by: actor.name,
      },
    });
    await queueRecipients(context, mailing, plan, people);
    context.audit({
      target_id: mailing.id,
      label,
      after: { count: ready, ...(private_fields.length > 0 && { private_fields }) },
    });
    return presentMailing(context, mailing.id);
  },
});
