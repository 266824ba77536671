import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema } from "@/lib/core/schemas";
import { mailPermissions } from "@/lib/modules/mail/manifest";
import { renderedSchema } from "@/lib/modules/mail/schema";
import { defineList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { mailingPermissions } from "../manifest";
import { mailingSchema } from "../schema";
import { previewFor } from "./personalise";
import { loadMailing, planOf, presentMailing, presentMailings } from "./stored-mailing";

const mailings = defineList({
  model: "mailing",
  search: ["label", "created_by"],
  sorts: { created_at: "id", label: "label" },
  defaultSort: "-created_at",
});

export const listMailings = defineOperation({
  name: "mailings.list",
  summary: "List mailings, newest first.",
  permission: mailingPermissions.send,
  route: { method: "GET", path: "/mailings" },
  input: listQuerySchema,
  output: pageSchema(mailingSchema),
  async run(context, query) {
    const { data, meta } = await mailings.page(context, query, (window) => context.db.mailing.findMany(window));
    return { data: await presentMailings(context, data), meta };
  },
});

export const getMailing = defineOperation({
  name: "mailings.get",
  summary: "Read a mailing's progress.",
  permission: mailingPermissions.send,
  route: { method: "GET", path: "/mailings/{id}" },
  input: byIdSchema,
  output: mailingSchema,
  run: (context, { id }) => presentMailing(context, id),
});

export const previewMailingMessage = defineOperation({
  name: "email_messages.preview",
  summary: "Render a mailing's message from its record as it is now, with private values masked.",
  permission: mailPermissions.outbox,
  route: { method: "GET", path: "/email-messages/{id}/preview" },
  input: byIdSchema,
  output: renderedSchema,
  async run(context, { id }) {
    const { mailing_id, record_id } = found(await context.db.emailMessage.findUnique({ where: { id } }));
    const plan = await planOf(context, await loadMailing(context, mailing_id ?? ""));
    return found(await previewFor(context, plan, record_id ?? ""), msg("mail.reasons.record_deleted"));
  },
});
