import { AppError } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { countAttempt } from "@/lib/platform/auth/attempts";
import { defineOperation } from "@/lib/platform/operation";
import { mailPermissions } from "../../manifest";
import { messageSchema, previewInputSchema, previewSchema } from "../../schema";
import { presentMessage } from "../outbox/present-messages";
import { queueMessage } from "../outbox/queue-message";
import { createRenderer } from "../render/renderer";
import { isFilled } from "../render/values";
import { tokensInCopy } from "./choose-copy";
import { draftEmail } from "./draft-email";
import { audienceOf, labelOf } from "./stored-template";

const TESTS = { attempts: 20, seconds: 15 * 60 };

export const previewEmailTemplate = defineOperation({
  name: "email_templates.preview",
  summary: "Render an email with the given token values, a record's or samples. `subject` and `body` try a draft.",
  permission: mailPermissions.read,
  route: { method: "POST", path: "/email-templates/{key}/preview" },
  audited: false,
  input: previewInputSchema,
  output: previewSchema,
  async run(context, input) {
    const { copy, letterhead, values } = await draftEmail(context, input);
    const unknown = tokensInCopy(copy).filter((token) => !isFilled(token, values));
    const rendered = await createRenderer(copy, letterhead, { isDraft: true })(context, values);
    return { ...rendered, unknown_tokens: [...new Set(unknown.map(({ path }) => path))] };
  },
});

export const testEmailTemplate = defineOperation({
  name: "email_templates.test",
  summary: "Send the preview to the signed-in person's own address.",
  permission: mailPermissions.write,
  route: { method: "POST", path: "/email-templates/{key}/test", status: 202 },
  input: previewInputSchema,
  output: messageSchema,
  prepare: ({ id }) => countAttempt([[`email-test:${id}`, TESTS]]),
  async run(context, input) {
    const { db, actor } = context;
    const user =
      actor.type === "user" && (await db.user.findUnique({ where: { id: actor.id }, select: { email: true } }));
    if (!user) throw new AppError("invalid", msg("mail.errors.no_own_address"));
    const { template, copy, values, record } = await draftEmail(context, input);
    // It would be a real-looking security email, with whatever link the workspace chose.
    if (audienceOf(template) === "account") throw new AppError("forbidden", msg("mail.errors.locked"));
    await createRenderer(copy, context.workspace, { isDraft: true })(context, values);

    const label = labelOf(context, template);
    const row = await queueMessage(context, template, {
      copy: { ...copy, subject: `${translate(msg("mail.test.prefix"), copy.locale)} ${copy.subject}` },
      label: translate(msg("mail.test.label", { label }), actor.locale),
      address: user.email,
      values,
      days: 1,
      ...record,
    });
    context.audit({ label });
    return presentMessage(context, row);
  },
});
