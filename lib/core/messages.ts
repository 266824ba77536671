import { createTranslator, type MessageKeys, type NestedKeyOf } from "use-intl/core";
import { en } from "@/content/messages/en";

export type Catalogue = typeof en;
export type MessageKey = MessageKeys<Catalogue, NestedKeyOf<Catalogue>>;
export type MessageValues = Record<string, string | number>;

/** Words not yet in a language: plain data that can be stored, and translated for whoever reads it. */
export interface Message {
  key: MessageKey;
  values?: MessageValues;
}

export const DEFAULT_LOCALE = "en";

const catalogues: Record<string, Catalogue> = { en };
const translators = new Map<Catalogue, (key: string, values?: MessageValues) => string>();

export function catalogueFor(locale: string): Catalogue {
  return catalogues[locale] ?? en;
}

export function msg(key: MessageKey, values?: MessageValues): Message {
  return values ? { key, values } : { key };
}

export function translate({ key, values }: Message, locale: string = DEFAULT_LOCALE): string {
  const messages = catalogueFor(locale);
  let translator = translators.get(messages);
  if (!translator) {
    translator = createTranslator<Record<string, object>>({
      locale: locale in catalogues ? locale : DEFAULT_LOCALE,
      messages,
    }) as unknown as (key: string, values?: MessageValues) => string;
    translators.set(messages, translator);
  }
  return translator(key, values);
}
