import { createCollection, createRecord } from "@/lib/modules/collections/server";
import { listEmailMessages, saveEmailTemplate, testEmailTemplate } from "@/lib/modules/mail/server";
import { createMailing } from "@/lib/modules/mailings/server";
import { unscoped } from "@/lib/platform/db/client";

const WELCOME = { key: "welcome", subject: "Welcome, {name}", body: "<p>Hello {name}</p>" };

const template = async ({ owner }) => ({ key: (await saveEmailTemplate.call(owner, WELCOME)).key });
const message = async (workspace) => ({
  id: (await testEmailTemplate.call(workspace.owner, await template(workspace))).id,
});
const selected = async (workspace) => ({ selection: { ids: [(await message(workspace)).id] } });

async function order(workspace) {
  const { owner } = workspace;
  await createCollection.call(owner, { key: "people", name: "People", fields: [{ key: "email", type: "email" }] });
  await createRecord.call(owner, { key: "people", values: { email: "ana@example.com" } });
  return { template: (await template(workspace)).key, collection: "people" };
}

const mailing = async (workspace) => ({ id: (await createMailing.call(workspace.owner, await order(workspace))).id });

async function mailed(workspace) {
  await mailing(workspace);
  return { id: (await listEmailMessages.call(workspace.owner, {})).data[0].id };
}

export const cases = {
  "email_templates.get": template,
  "email_templates.save": async (workspace) => ({ ...WELCOME, ...(await template(workspace)), subject: "Changed" }),
  "email_templates.delete": template,
  "email_templates.preview": template,
  "email_templates.test": template,
  "email_tokens.list": async (workspace) => ({ collection: (await order(workspace)).collection }),
  "email_messages.options": async (workspace) => (await message(workspace)) && { field: "status" },
  "email_messages.get": message,
  "email_messages.retry": selected,
  "email_messages.cancel": selected,
  "email_messages.preview": mailed,
  "email_messages.unsubscribe": mailed,
  "email_preferences.update": () => ({ finished_work: false }),
  "mailings.preflight": order,
  "mailings.create": order,
  "mailings.get": mailing,
  "mailings.cancel": mailing,
  "mailings.retry": async (workspace) => {
    const { id } = await mailing(workspace);
    await unscoped().mailing.update({ where: { id }, data: { finished_at: new Date() } });
    await unscoped().emailMessage.updateMany({
      where: { mailing_id: id },
      data: { status: "failed", next_attempt_at: null },
    });
    return { id };
  },
};
