import { z } from "zod";
import { selectionSchema } from "@/lib/core/paging";
import { defineOperation } from "@/lib/platform/operation";
import { mailPermissions } from "../../manifest";
import { messageList } from "./list-messages";

const shared = {
  permission: mailPermissions.outbox,
  input: z.object({ selection: selectionSchema }),
  output: z.object({ count: z.number() }),
};

export const retryEmailMessages = defineOperation({
  ...shared,
  name: "email_messages.retry",
  summary: "Try the selected messages again now, with the same Message-ID. Only failed and retrying ones are taken.",
  route: { method: "POST", path: "/email-messages/retry" },
  async run(context, { selection }) {
    const isUnsent = {
      OR: [{ status: "failed" }, { status: "pending", tries: { gt: 0 } }],
      expires_at: { gt: new Date() },
    };
    const { count } = await context.db.emailMessage.updateMany({
      where: await messageList.selected(context, selection, isUnsent),
      data: { status: "pending", reason: null, detail: null, tries: 0, next_attempt_at: new Date() },
    });
    context.audit({ after: { count } });
    return { count };
  },
});

export const cancelEmailMessages = defineOperation({
  ...shared,
  name: "email_messages.cancel",
  summary: "Stop those of the selected messages that are still waiting.",
  route: { method: "POST", path: "/email-messages/cancel" },
  async run(context, { selection }) {
    const { count } = await context.db.emailMessage.updateMany({
      where: await messageList.selected(context, selection, { status: "pending" }),
      data: { status: "cancelled", reason: null, secrets: null, next_attempt_at: null },
    });
    context.audit({ after: { count } });
    return { count };
  },
});
