import { z } from "zod";
import { noticeSchema } from "@/lib/core/notice";
import { instantSchema } from "@/lib/core/schemas";

export const notificationSchema = noticeSchema.extend({
  id: z.string(),
  read_at: instantSchema.nullable(),
  created_at: instantSchema,
});

export const inboxCountSchema = z.object({ unread: z.number(), undelivered: z.number() });

export type Notification = z.output<typeof notificationSchema>;
export type InboxCount = z.output<typeof inboxCountSchema>;
