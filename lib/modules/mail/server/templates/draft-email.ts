import { AppError, found, invalidField } from "@/lib/core/errors";
import { DEFAULT_LOCALE, msg } from "@/lib/core/messages";
import { listRecords, loadCollection, readRecords } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { instanceSender } from "@/lib/platform/mail/settings";
import type { PreviewInput } from "../../schema";
import { fieldTokens, readingOf, recordValues } from "../record-tokens";
import type { Copy, Letterhead } from "../render/renderer";
import type { MailValue } from "../render/values";
import { MAX_TOKENS } from "./check-wording";
import { chooseCopy, sampleValues, tokensInCopy, workspaceValues } from "./choose-copy";
import { audienceOf, findTemplate, type Template, toTemplate } from "./stored-template";

type Entry = [string, MailValue];

/** An email as a preview or a test shows it. */
export interface DraftEmail {
  template: Template;
  copy: Copy;
  letterhead: Letterhead;
  values: Map<string, MailValue>;
  record?: { record_id: string; collection_id: string };
}

/** Names may wear their braces, and `{"user": {"name": …}}` gives `user.name`. */
function givenValues(tokens: object, prefix = ""): Entry[] {
  return Object.entries(tokens).flatMap(([key, value]: [string, unknown]): Entry[] => {
    const name = prefix + key.replace(/[{}]/g, "").trim();
    const text = (each: unknown): string =>
      typeof each === "object" && each ? JSON.stringify(each) : String(each ?? "");
    if (Array.isArray(value)) return [[name, value.map(text).join(", ")]];
    return typeof value === "object" && value ? givenValues(value, `${name}.`) : [[name, text(value)]];
  });
}

/** Private values are masked whoever asks, because looking is not logged and a test leaves the workspace. */
async function maskedRecord(context: Context, { collection: key, record_id }: PreviewInput, copy: Copy) {
  if (!key && record_id) throw invalidField("collection", msg("core.validation.required"));
  if (!key) return null;
  const id = record_id ?? (await listRecords.within(context, { key, per_page: 1 })).data[0]?.id;
  const collection = await loadCollection(context, key);
  const used = new Set(tokensInCopy(copy).map(({ path }) => path));
  const tokens = (await fieldTokens(context, collection)).filter(({ name }) => used.has(name));
  if (!id) return { values: tokens.map(({ name, label }): Entry => [name, label]) };
  const [record] = await readRecords(context, collection.id, [id], { privacy: "masked", ...readingOf(tokens) });
  const values = recordValues(context, tokens, found(record, msg("mail.errors.no_record")), copy.locale);
  return { values, record: { record_id: id, collection_id: collection.id } };
}

export async function draftEmail(context: Context, input: PreviewInput): Promise<DraftEmail> {
  const { workspace } = context;
  const { key, subject, body, layout } = input;
  // A template that is not saved yet can be previewed from its draft.
  const saved = (await findTemplate(context, key)) ?? (body == null ? null : toTemplate(key));
  const { wording, ...rest } = found(saved, msg("mail.errors.no_template", { key }));
  const isAccount = rest.definition?.audience === "account";
  if (isAccount && (subject != null || body != null)) throw new AppError("forbidden", msg("mail.errors.locked"));
  const template = {
    ...rest,
    wording: {
      ...wording,
      subject: subject ?? wording.subject,
      body: body ?? wording.body,
      layout: layout ?? wording.layout,
    },
  };

  const [home = DEFAULT_LOCALE] = workspace.locales;
  const copy = chooseCopy(template, input.locale ?? home, home);
  if (tokensInCopy(copy).length > 2 * MAX_TOKENS)
    throw invalidField("body", msg("mail.errors.too_many_tokens", { max: MAX_TOKENS }));
  const real = audienceOf(template) === "records" ? await maskedRecord(context, input, copy) : null;
  const given = givenValues(input.tokens ?? {});
  // A caller who names the values of its own template wants to see what is missing, and what a `default` gives.
  const samples = sampleValues(template, copy.locale).filter(
    ([name]) => template.definition || !input.tokens || copy.secrets.includes(name),
  );
  return {
    template,
    copy,
    letterhead: isAccount ? { ...instanceSender(), time_zone: "UTC" } : workspace,
    values: new Map([...samples, ...workspaceValues(workspace), ...(real?.values ?? []), ...given]),
    record: real?.record,
  };
}
