import { cookies, headers } from "next/headers";
import { acceptedLanguage, type Language, languageOf } from "@/lib/core/languages";
import { DEFAULT_LOCALE } from "@/lib/core/messages";
import { setLanguage } from "@/lib/platform/auth/language";
import { findSession } from "@/lib/platform/auth/sessions";
import { findWorkspace } from "@/lib/platform/directory/workspaces";
import { currentSession } from "./session";
import { cookieOptions } from "./session-cookie";

/** What this browser's sign-in screens speak. */
const LANGUAGE_COOKIE = "tungsten.language";
/** A choice just made on a sign-in screen. It is brief, so that it does not change the next person's account. */
const CHOICE_COOKIE = "tungsten.language-choice";
const YEAR_SECONDS = 365 * 24 * 60 * 60;
const CHOICE_SECONDS = 15 * 60;

/** On a workspace's public pages: the visitor's language, or else the workspace's. */
async function publicLanguage(slug: string, accepted: Language | undefined): Promise<Language | undefined> {
  return accepted ?? languageOf((await findWorkspace({ slug }))?.locales[0]);
}

/** The account's language, or before sign-in the one chosen in this browser, or else the browser's own. */
export async function requestLanguage(): Promise<Language> {
  const sent = await headers();
  const accepted = acceptedLanguage(sent.get("accept-language"));
  const slug = /^\/w\/([\w-]+)/.exec(sent.get("x-tungsten-path") ?? "")?.[1];
  if (slug) return (await publicLanguage(slug, accepted)) ?? DEFAULT_LOCALE;
  const chosen = (await currentSession())?.user.locale ?? (await cookies()).get(LANGUAGE_COOKIE)?.value;
  return languageOf(chosen) ?? accepted ?? DEFAULT_LOCALE;
}

export async function chooseLanguage(language: Language): Promise<void> {
  const [jar, options, session] = await Promise.all([cookies(), cookieOptions(), currentSession()]);
  jar.set(LANGUAGE_COOKIE, language, { ...options, maxAge: YEAR_SECONDS });
  if (session) await setLanguage(session.user.id, language);
  else jar.set(CHOICE_COOKIE, language, { ...options, maxAge: CHOICE_SECONDS });
}

/** Gives the account the language that was chosen on the way in, once the session is past its second factor. */
export async function adoptChosenLanguage(sessionId: string | null | undefined): Promise<void> {
  const jar = await cookies();
  const language = languageOf(jar.get(CHOICE_COOKIE)?.value);
  const session = language && sessionId ? await findSession(sessionId) : null;
  if (!language || !session) return;
  await setLanguage(session.user.id, language);
  jar.delete(CHOICE_COOKIE);
}
