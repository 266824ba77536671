import { createTranslator, type MessageKeys, type NestedKeyOf } from "use-intl/core";
import { bundled } from "@/content/messages";
import type { en } from "@/content/messages/en";
import { languageOf } from "./languages";

export type Catalogue = typeof en;
export type MessageKey = MessageKeys<Catalogue, NestedKeyOf<Catalogue>>;
export type MessageValues = Record<string, string | number>;

/** Words not yet in a language: plain data that can be stored, and translated for whoever reads it. */
export interface Message {
  key: MessageKey;
  values?: MessageValues;
}

export const DEFAULT_LOCALE = "en";

export interface MessageTree {
  [name: string]: string | MessageTree;
}

type Translator = (key: string, values?: MessageValues) => string;

const written = new Map(Object.entries(bundled as Record<string, MessageTree>));
const completed = new Map<string, Catalogue>();
const translators = new Map<string, Translator>();

/** `messages`, with what it lacks taken from `fallback`. */
export function withFallback(messages: MessageTree, fallback: MessageTree): MessageTree {
  const filled = Object.entries(fallback).map(([name, other]) => {
    const own = messages[name];
    return [name, typeof own === "object" && typeof other === "object" ? withFallback(own, other) : (own ?? other)];
  });
  return { ...messages, ...(Object.fromEntries(filled) as MessageTree) };
}

/** The part of `fallback` that `messages` lacks. */
export function gapsIn(messages: MessageTree, fallback: MessageTree): MessageTree {
  const gaps = Object.entries(fallback).flatMap(([name, other]): [string, MessageTree[string]][] => {
    const own = messages[name];
    if (own === undefined) return [[name, other]];
    const inner = typeof own === "object" && typeof other === "object" ? gapsIn(own, other) : {};
    return Object.keys(inner).length ? [[name, inner]] : [];
  });
  return Object.fromEntries(gaps);
}

/** A browser may hold no English, and then falls back to the language that it does hold. */
function fallbackLanguage(): string {
  return written.has(DEFAULT_LOCALE) ? DEFAULT_LOCALE : (written.keys().next().value ?? DEFAULT_LOCALE);
}

function languageFor(locale: string): string {
  const language = languageOf(locale);
  return language && written.has(language) ? language : fallbackLanguage();
}

/** For browsers, which fetch a catalogue. `gaps` is the server's `englishGaps`. */
export function addCatalogue(language: string, messages: MessageTree, gaps: MessageTree = {}): void {
  if (!written.has(language)) written.set(language, withFallback(messages, gaps));
}

/** The English of whatever a language has not translated, which is usually nothing. */
export function englishGaps(locale: string): MessageTree {
  return gapsIn(written.get(languageFor(locale)) ?? {}, written.get(DEFAULT_LOCALE) ?? {});
}

export function catalogueFor(locale: string): Catalogue {
  const language = languageFor(locale);
  const known = completed.get(language);
  if (known) return known;
  const messages = written.get(language);
  const catalogue = withFallback(messages ?? {}, written.get(fallbackLanguage()) ?? {}) as unknown as Catalogue;
  if (messages) completed.set(language, catalogue);
  return catalogue;
}

export function msg(key: MessageKey, values?: MessageValues): Message {
  return values ? { key, values } : { key };
}

export function translate({ key, values }: Message, locale: string = DEFAULT_LOCALE): string {
  const language = languageFor(locale);
  let translator = translators.get(language);
  if (!translator) {
    const messages = catalogueFor(language);
    translator = createTranslator<Record<string, object>>({ locale: language, messages }) as unknown as Translator;
    if (written.has(language)) translators.set(language, translator);
  }
  return translator(key, values);
}
