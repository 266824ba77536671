import { DEFAULT_LOCALE } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { personalCodes } from "@/lib/modules/campaigns/server";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { type HeldCard, heldCards, type SourceRow } from "@/lib/modules/cards/server";
import { fieldText } from "@/lib/modules/collections/schema";
import { type ReadRecord, readRecords } from "@/lib/modules/collections/server";
import type { Rendered } from "@/lib/modules/mail/schema";
import {
  chooseCopy,
  createRenderer,
  type MailValue,
  readingOf,
  recordValues,
  type Renderer,
  workspaceValues,
} from "@/lib/modules/mail/server";
import type { Context } from "@/lib/platform/context";
import { languageReader } from "./language";
import type { Plan } from "./plan";

/** Stands for what a preview cannot show: a card not yet issued, or a code that its reader may not see. */
const UNSHOWN = "…";

export interface Extras {
  code?: SourceRow["values"];
  card?: HeldCard;
  unsubscribeUrl?: string;
}

export interface Personaliser {
  read(ids: string[], privacy: "email" | "masked"): Promise<ReadRecord[]>;
  localeOf(record: ReadRecord): string;
  render(record: ReadRecord, extras: Extras): Promise<Rendered>;
}

function extraValues({ choices }: Plan, { code, card, unsubscribeUrl }: Extras): [string, MailValue][] {
  const day = (date?: string | null): MailValue => (date ? { date } : "");
  const codeValues = {
    code: code?.code ?? UNSHOWN,
    "code.link": code?.redeem_url ?? UNSHOWN,
    "code.campaign": code?.campaign ?? UNSHOWN,
    "code.rewards": code?.rewards ?? UNSHOWN,
    "code.expires": code ? day(code.expires) : UNSHOWN,
  };
  const cardValues = {
    "card.serial": card?.serial ?? UNSHOWN,
    "card.link": card?.url ?? UNSHOWN,
    "card.expires": card ? day(card.valid_until) : UNSHOWN,
  };
  return Object.entries({
    ...(choices.campaign && codeValues),
    ...(choices.card_template && cardValues),
    unsubscribe_link: unsubscribeUrl ?? UNSHOWN,
  });
}

/** Writes the plan's email for one record after another, doing the slow work once for each language. */
export function personaliser(context: Context, plan: Plan): Personaliser {
  const { workspace } = context;
  const { template, collection, fields, address, language, choices } = plan;
  const [home = DEFAULT_LOCALE] = workspace.locales;
  const readLanguage = languageReader(plan.locales);
  const writers = new Map<string, { locale: string; render: Renderer }>();

  function writerFor(record: ReadRecord) {
    const spoken =
      language &&
      readLanguage(
        String(record.values[language.field.key]),
        fieldText(language.field, record, workspace),
        record.labels[language.field.key] ?? "",
      );
    const wanted = spoken ?? choices.locale ?? home;
    let writer = writers.get(wanted);
    if (!writer) {
      const copy = chooseCopy(template, wanted, home);
      writers.set(wanted, (writer = { locale: copy.locale, render: createRenderer(copy, workspace) }));
    }
    return writer;
  }

  const reading = readingOf([...fields, ...[address, language].filter((token) => token !== undefined)]);
  return {
    read: (ids, privacy) => readRecords(context, collection.id, ids, { privacy, ...reading }),
    localeOf: (record) => writerFor(record).locale,
    render(record, extras) {
      const { locale, render } = writerFor(record);
      const own = recordValues(context, fields, record, locale);
      return render(context, new Map([...workspaceValues(workspace), ...own, ...extraValues(plan, extras)]));
    },
  };
}

/** A record's message as the actor may see it: private values masked, and no link that unsubscribes. */
export async function previewFor(
  context: Context,
  plan: Plan,
  id: string,
): Promise<(Rendered & { title: string }) | null> {
  const { campaign, card_template } = plan.choices;
  const { read, render } = personaliser(context, plan);
  const [record] = await read([id], "masked");
  if (!record) return null;
  const codes =
    campaign && can(context.actor, campaignPermissions.readCodes) ? await personalCodes(context, campaign, [id]) : null;
  const cards =
    card_template && can(context.actor, cardPermissions.read) ? await heldCards(context, card_template, [id]) : null;
  return { ...(await render(record, { code: codes?.get(id), card: cards?.get(id) })), title: record.title };
}
