import { z } from "zod";
import { found, isAppError } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema } from "@/lib/core/schemas";
import type { Collection } from "@/lib/modules/collections/schema";
import { selectRecordIds } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { escapeLike, type Prisma } from "@/lib/platform/db";
import { defineList, defineOptions, messageLabels } from "@/lib/platform/listing";
import { canSendMail, instanceSender, mailSettings } from "@/lib/platform/mail/settings";
import { defineOperation } from "@/lib/platform/operation";
import { mailPermissions } from "../../manifest";
import { mailStatusSchema, MESSAGE_REASONS, MESSAGE_STATUSES, messageDetailSchema, messageSchema } from "../../schema";
import { relabel } from "../built-in";
import { openFieldIds, presentMessage, presentMessages, readableCollections } from "./present-messages";
import { renderQueued } from "./queue-message";

const permission = mailPermissions.outbox;

const MAX_RECORDS_FOUND = 1000;

function unlessRefused(error: unknown): null {
  if (isAppError(error)) return null;
  throw error;
}

/** By the records' own search, so that it finds what their lists would, and nothing that is private. */
async function findRecords(context: Context, collections: Collection[], search: string): Promise<string[]> {
  const written = await context.db.mailing.groupBy({ by: ["collection_id"] });
  const ids: string[] = [];
  for (const { id } of collections.filter((each) => written.some(({ collection_id }) => collection_id === each.id))) {
    const matches = await selectRecordIds(context, id, { matching: { search, filter: {} }, except: [] }).catch(
      unlessRefused,
    );
    ids.push(...(matches ?? []).slice(0, MAX_RECORDS_FOUND));
  }
  return ids;
}

async function matching(text: string, context: Context): Promise<Prisma.EmailMessageWhereInput> {
  const collections = await readableCollections(context);
  // An address that is not shown cannot be searched for either.
  const isShown = { OR: [{ address_field: null }, { address_field: { in: openFieldIds(collections) } }] };
  const words = text.split(/\s+/).map((word) => ({ contains: escapeLike(word), mode: "insensitive" as const }));
  const hasWords = words.map((word) => ({ OR: [{ label: word }, { subject: word }, { address: word, ...isShown }] }));
  return { OR: [{ AND: hasWords }, { record_id: { in: await findRecords(context, collections, text) } }] };
}

export const messageList = defineList({
  model: "emailMessage",
  search: matching,
  sorts: { created_at: "created_at" },
  defaultSort: "-created_at",
  filters: {
    status: {
      column: "status",
      label: messageLabels(Object.fromEntries(MESSAGE_STATUSES.map((each) => [each, `mail.status.${each}` as const]))),
    },
    reason: {
      column: "reason",
      label: (value, { actor }) => {
        const reason = MESSAGE_REASONS.find((each) => each === value);
        return reason && translate(msg(`mail.reasons.${reason}`), actor.locale);
      },
    },
    label: { column: "label", label: (value, { actor }) => relabel(value, actor.locale) },
    template: { column: "template" },
    mailing: { column: "mailing_id" },
    record: { column: "record_id" },
    created_at: { column: "created_at" },
  },
});

export const listEmailMessages = defineOperation({
  name: "email_messages.list",
  summary: "List the outbox, newest first, with each message's state.",
  permission,
  route: { method: "GET", path: "/email-messages" },
  input: listQuerySchema,
  output: pageSchema(messageSchema),
  async run(context, query) {
    const { data, meta } = await messageList.page(context, query, (window) => context.db.emailMessage.findMany(window));
    return { data: await presentMessages(context, data), meta };
  },
});

export const listEmailMessageOptions = defineOptions(messageList, listEmailMessages);

export const getEmailMessage = defineOperation({
  name: "email_messages.get",
  summary: "Read a message of the outbox. Its secret links are left out.",
  permission,
  route: { method: "GET", path: "/email-messages/{id}" },
  input: byIdSchema,
  output: messageDetailSchema,
  async run(context, { id }) {
    const row = found(await context.db.emailMessage.findUnique({ where: { id } }));
    const message = await presentMessage(context, row);
    if (row.record_id) return { ...message, content: null };
    // One that cannot be written says so in its reason.
    const content = await renderQueued(context, row, false).catch(unlessRefused);
    return { ...message, content };
  },
});

export const getMailStatus = defineOperation({
  name: "email_status.get",
  summary: "Say whether mail can be sent, from what address, and how fast.",
  permission: mailPermissions.read,
  route: { method: "GET", path: "/email-status" },
  input: z.object({}),
  output: mailStatusSchema,
  async run() {
    const { attempts, seconds } = mailSettings().MAIL_RATE_LIMIT;
    return {
      configured: canSendMail(),
      from: instanceSender().address,
      rate_limit: { messages: attempts, minutes: seconds / 60 },
    };
  },
});
