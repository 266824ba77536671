import { cookies } from "next/headers";
import { getLocale } from "next-intl/server";
import { newId } from "@/lib/core/ids";
import { type Notice, NOTICE_COOKIE_PREFIX, type NoticeDraft, noticeSchema, wordNotice } from "@/lib/core/notice";

// Browsers silently drop a cookie over 4 KB.
const MOST_BYTES = 3800;

function encode(notice: Notice): string {
  const value = Buffer.from(JSON.stringify(notice)).toString("base64url");
  const longer = (notice.body?.length ?? 0) > notice.title.length ? "body" : "title";
  const text = notice[longer] ?? "";
  if (value.length <= MOST_BYTES || text.length < 100) return value;
  return encode({ ...notice, [longer]: `${text.slice(0, text.length * 0.8).toWellFormed()}…` });
}

/** For server actions and route handlers. The notice travels in a cookie, so it survives a redirect. */
export async function notify(draft: NoticeDraft): Promise<void> {
  const value = encode(noticeSchema.parse(wordNotice(draft, await getLocale())));
  (await cookies()).set(`${NOTICE_COOKIE_PREFIX}${newId("ntc")}`, value, { path: "/", maxAge: 60, sameSite: "lax" });
}

/** The notices that wait in cookies, oldest first. */
export async function sentNotices(): Promise<(Notice & { id: string })[]> {
  const waiting = (await cookies()).getAll().filter(({ name }) => name.startsWith(NOTICE_COOKIE_PREFIX));
  return waiting
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap(({ name, value }) => {
      try {
        const notice = noticeSchema.parse(JSON.parse(Buffer.from(value, "base64url").toString()));
        return [{ ...notice, id: name.slice(NOTICE_COOKIE_PREFIX.length) }];
      } catch {
        return [];
      }
    });
}
