import { AppError } from "@/lib/core/errors";
import { escapeHtml } from "@/lib/core/html";
import { directionOf } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import type { TextPart, Token } from "@/lib/core/tokens";
import { escapeForShortcodes } from "@/lib/modules/shortcodes/schema";
import { authoriseLookups, loadStripper, renderShortcodes } from "@/lib/modules/shortcodes/server";
import type { Context } from "@/lib/platform/context";
import { sanitiseHtml } from "@/lib/platform/html";
import { bodyHtml, type Rendered } from "../../schema";
import { finish } from "./finish";
import type { Layout } from "./layouts";
import { Marks, parseHtmlTokens, parseMailTokens } from "./marks";
import { type Filling, placeSlots, type Slot, slotHtml, slotText } from "./slots";
import { type MailValues, oneLine, textOf } from "./values";

const MAX_MEGABYTES = 2;
const MAX_SUBJECT = 500;
/** The attributes of what may be a shortcode. */
const SHORTCODE = /(\[[\w-]+[\s=])([^[\]<>]*\])/g;

/** One email's wording in one language, ready to be filled. */
export interface Copy {
  subject: string;
  body: string;
  footer: string;
  locale: string;
  layout: Layout;
  /** The names of its secret tokens. */
  secrets: string[];
}

export interface Letterhead {
  name: string;
  time_zone: string;
}

/** Shortcodes belong to a workspace, so mail about an account is rendered with no context. */
export type Renderer = (context: Context | null, values: MailValues) => Promise<Rendered>;

/** A workspace may write Arabic in its only language, English, so the letters count as well as the locale. */
function directionFor({ locale, body }: Copy): "ltr" | "rtl" {
  const words = body.replace(/<[^<>]*>|\{[^{}]*\}|\[[^[\]]*\]|&\w+;/g, "");
  const count = (pattern: RegExp): number => words.match(pattern)?.length ?? 0;
  return count(/[\p{sc=Arabic}\p{sc=Hebrew}]/gu) * 2 > count(/\p{L}/gu) ? "rtl" : directionOf(locale);
}

function fill(text: string, slots: Marks<Slot>, write: (slot: Slot) => string): string {
  let size = text.length;
  return slots.replace(text, (slot) => {
    const piece = write(slot);
    if ((size += piece.length) <= MAX_MEGABYTES * 2 ** 20) return piece;
    throw new AppError("too_large", msg("mail.errors.too_large", { megabytes: MAX_MEGABYTES }));
  });
}

export function fillingFor({ secrets, locale }: Copy, { time_zone }: Letterhead, values: MailValues): Filling {
  const isSecret = ({ path }: Token): boolean => secrets.includes(path);
  const format = { locale, timeZone: time_zone };
  return { isSecret, text: (token) => textOf(isSecret(token) ? { ...token, filters: [] } : token, values, format) };
}

export function fillSubject(parts: TextPart[], { text, isSecret }: Filling): string {
  const pieces = parts.map((part) =>
    typeof part === "string" ? part : isSecret(part) ? "" : text(part).slice(0, MAX_SUBJECT),
  );
  return oneLine(pieces.join("")).slice(0, MAX_SUBJECT).toWellFormed();
}

/**
 * Does the slow work (shortcodes, sanitising, inlining) once, and puts each message's values in last. So a value is
 * never read as a token, a shortcode or markup, and nothing that a shortcode shows is read as a token.
 * `isDraft` says that the caller chose the wording, so its shortcodes may reach only what the caller may read.
 */
export function createRenderer(copy: Copy, letterhead: Letterhead, { isDraft = false } = {}): Renderer {
  const [tokens, slots] = [new Marks<Token>(), new Marks<Slot>()];
  const mark = (parts: TextPart[]): string =>
    parts.map((part) => (typeof part === "string" ? part : tokens.add(part))).join("");
  const body = mark(parseHtmlTokens(bodyHtml(copy.body)));
  let subject: Promise<TextPart[]> | undefined;
  let latest: { source: string; parts: ReturnType<typeof finish> } | undefined;

  async function readSubject(context: Context | null): Promise<TextPart[]> {
    const marked = mark(parseMailTokens(copy.subject));
    return tokens.split(context && marked.includes("[") ? (await loadStripper(context))(marked) : marked);
  }

  async function compile(context: Context | null, source: string): ReturnType<typeof finish> {
    const { locale, layout } = copy;
    if (context && isDraft) await authoriseLookups(context, [source]);
    const safe = context ? await renderShortcodes(context, source, { locale, medium: "mail" }) : sanitiseHtml(source);
    const frame = {
      sender: escapeHtml(letterhead.name),
      body: placeSlots(safe, tokens, slots),
      footer: placeSlots(mark(parseHtmlTokens(copy.footer)), tokens, slots),
      direction: directionFor(copy),
    };
    return finish(layout, frame, locale);
  }

  return async (context, values) => {
    const filling = fillingFor(copy, letterhead, values);
    // A shortcode that looks a record up needs the real value, so its attributes are filled first.
    const early = (token: Token): string =>
      filling.isSecret(token)
        ? tokens.add(token)
        : escapeForShortcodes(filling.text(token).slice(0, 2000).toWellFormed());
    const source = body.replace(SHORTCODE, (_, tag: string, rest: string) => tag + tokens.replace(rest, early));
    if (latest?.source !== source) latest = { source, parts: compile(context, source) };
    const { html, text } = await latest.parts;
    return {
      subject: fillSubject(await (subject ??= readSubject(context)), filling),
      html: fill(html, slots, (slot) => slotHtml(slot, filling)),
      text: fill(text, slots, (slot) => slotText(slot, filling)),
    };
  };
}
