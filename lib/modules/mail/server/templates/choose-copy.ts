import type { Workspace } from "@/lib/core/actor";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { DEFAULT_LOCALE } from "@/lib/core/messages";
import type { Token } from "@/lib/core/tokens";
import { env } from "@/lib/platform/env";
import { bodyHtml, byLocale } from "../../schema";
import { defaultText } from "../default-copy";
import { LAYOUT_BY_NAME } from "../render/layouts";
import { parseHtmlTokens, parseMailTokens } from "../render/marks";
import type { Copy } from "../render/renderer";
import type { MailValue } from "../render/values";
import { audienceOf, type Template, tokensOf } from "./stored-template";

const baseOf = (locale: string): string => locale.split("-")[0] ?? locale;

/** The reader's language comes before the workspace's words: a default in Arabic beats a customised English. */
function choose(
  own: LocalisedText,
  builtIn: LocalisedText | undefined,
  wanted: string,
  home: string,
): [string, string] {
  const sources = [byLocale(own, home), byLocale(builtIn, DEFAULT_LOCALE)].map((texts) => Object.entries(texts));
  for (const locale of [wanted, home, DEFAULT_LOCALE]) {
    for (const texts of sources) {
      const match = texts.find(([each]) => each === locale) ?? texts.find(([each]) => baseOf(each) === baseOf(locale));
      if (match) return match;
    }
  }
  return sources.flat()[0] ?? [wanted, ""];
}

/** The wording that a reader of `wanted` gets. `home` is the workspace's default locale. */
export function chooseCopy(template: Template, wanted: string, home: string = DEFAULT_LOCALE): Copy {
  const { definition, wording } = template;
  const [locale, body] = choose(wording.body, definition?.body, wanted, home);
  const [, subject] = choose(wording.subject, definition?.subject, wanted, home);
  const layout = wording.layout ?? definition?.layout ?? "standard";
  const footers = defaultText((copy) => copy.footers[audienceOf(template)]);
  return {
    subject,
    body,
    locale,
    footer: localise(footers, baseOf(locale), DEFAULT_LOCALE),
    layout: typeof layout === "string" ? LAYOUT_BY_NAME[layout] : layout,
    secrets: [...tokensOf(template)].flatMap(([name, { secret }]) => (secret ? name : [])),
  };
}

/** Every locale that the template is written in, by the workspace or in code. */
export function localesOf({ definition, wording }: Template, home: string): string[] {
  const written = [wording.body, wording.subject].map((text) => byLocale(text, home));
  return Object.keys(Object.assign({}, ...written, byLocale(definition?.body, DEFAULT_LOCALE)) as object);
}

export function tokensInCopy({ subject, body }: Pick<Copy, "subject" | "body">): Token[] {
  return [...parseMailTokens(subject), ...parseHtmlTokens(bodyHtml(body))].filter((part) => typeof part !== "string");
}

/** The values that every email of a workspace has, its footer's included. */
export function workspaceValues({ name, slug }: Workspace): [string, MailValue][] {
  return [
    ["workspace.name", name],
    ["preferences_link", `${env().APP_URL}/admin/${slug}/email/preferences`],
  ];
}

export function sampleValues(template: Template, locale: string = DEFAULT_LOCALE): [string, MailValue][] {
  return [...tokensOf(template)].map(([name, { sample, samples }]) => [name, samples?.[baseOf(locale)] ?? sample]);
}
