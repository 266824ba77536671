import type { Actor } from "@/lib/core/actor";
import { escapeHtml } from "@/lib/core/html";
import { LANGUAGES } from "@/lib/core/languages";
import { type Catalogue, msg, translate } from "@/lib/core/messages";
import { createArticle } from "./create-article";
import { listArticles } from "./read-articles";

function sampleIn(locale: string): { title: string; body: string } {
  const say = (name: keyof Catalogue["handbook"]["sample"]): string =>
    translate(msg(`handbook.sample.${name}`), locale);
  const tag = (name: string, text: string): string => `<${name}>${escapeHtml(text)}</${name}>`;
  const steps = (["check", "reissue", "hand_over"] as const).map((step) => `<li>${tag("p", say(step))}</li>`);
  return {
    title: say("title"),
    body: `${tag("p", say("intro"))}${tag("h2", say("heading"))}<ol>${steps.join("")}</ol>`,
  };
}

export async function loadSampleArticle(actor: Actor): Promise<void> {
  if ((await listArticles.call(actor, {})).data.length) return;
  const each = (part: "title" | "body"): Record<string, string> =>
    Object.fromEntries(LANGUAGES.map((language) => [language, sampleIn(language)[part]]));
  await createArticle.call(actor, { title: each("title"), body: each("body") });
}
