import { z } from "zod";
import { type Message, translate } from "./messages";

export const noticeActionSchema = z.object({
  label: z.string(),
  /** Within this site: notices travel in a cookie, which a neighbouring site could forge. */
  href: z
    .string()
    .regex(/^\/(?![/\\])[^\p{Cc}]*$/u)
    .optional(),
  download: z.boolean().optional(),
});

export const noticeSchema = z.object({
  title: z.string(),
  body: z.string().optional(),
  tone: z.enum(["neutral", "accent", "success", "warning", "danger", "info"]).optional(),
  icon: z.string().optional(),
  actions: z.array(noticeActionSchema).optional(),
  modal: z.boolean().optional(),
  dismissible: z.boolean().optional(),
  width: z.enum(["sm", "md", "lg", "xl", "full"]).optional(),
  close_label: z.string().optional(),
});

/** Something to tell a person: a toast, unless it is marked modal. */
export type Notice = z.infer<typeof noticeSchema>;
export type NoticeAction = z.infer<typeof noticeActionSchema>;

export type Words = string | Message;

/** A notice as the server writes it, before its reader's language is known. */
export interface NoticeDraft extends Omit<Notice, "title" | "body" | "close_label" | "actions"> {
  title: Words;
  body?: Words;
  close_label?: Words;
  actions?: (Omit<NoticeAction, "label"> & { label: Words })[];
}

/** Each notice on its way through a redirect is a cookie named with this prefix. */
export const NOTICE_COOKIE_PREFIX = "tungsten.notice.";

export function wordNotice({ title, body, close_label, actions, ...rest }: NoticeDraft, locale: string): Notice {
  const say = (words: Words): string => (typeof words === "string" ? words : translate(words, locale));
  return {
    ...rest,
    title: say(title),
    body: body && say(body),
    close_label: close_label && say(close_label),
    actions: actions?.map((action) => ({ ...action, label: say(action.label) })),
  };
}
