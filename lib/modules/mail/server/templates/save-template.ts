import { AppError } from "@/lib/core/errors";
import { DEFAULT_LOCALE, msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { Prisma } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { mailPermissions } from "../../manifest";
import { byKeySchema, byLocale, MAX_OWN_TEMPLATES, templateInputSchema, templateSchema } from "../../schema";
import { emailDefinitions } from "../built-in";
import { assertSendable, findDoubts } from "./check-wording";
import { presentTemplate } from "./get-template";
import {
  audienceOf,
  findTemplate,
  labelOf,
  loadTemplate,
  type Template,
  toTemplate,
  type Wording,
  WORDING_FORMAT,
} from "./stored-template";

function assertEditable(template: Template): void {
  if (audienceOf(template) === "account") throw new AppError("forbidden", msg("mail.errors.locked"));
}

async function assertRoom({ db }: Context): Promise<void> {
  const count = await db.emailTemplate.count({ where: { key: { notIn: emailDefinitions.map(({ key }) => key) } } });
  if (count >= MAX_OWN_TEMPLATES)
    throw new AppError("conflict", msg("mail.errors.too_many", { max: MAX_OWN_TEMPLATES }));
}

/** A built-in email with nothing of the workspace's in it goes back to having no row. */
async function store({ db, actor, workspace }: Context, { key, definition, wording }: Template): Promise<Template> {
  const isWritten = [wording.subject, wording.body].some((text) => Object.keys(byLocale(text, DEFAULT_LOCALE)).length);
  if (definition && !isWritten && !wording.layout) {
    await db.emailTemplate.deleteMany({ where: { key } });
    return toTemplate(key);
  }
  const data = { wording: { format: WORDING_FORMAT, ...wording } as Prisma.InputJsonObject, updated_by: actor.name };
  const row = await db.emailTemplate.upsert({
    where: { workspace_id_key: { workspace_id: workspace.id, key } },
    create: { key, ...data },
    update: { ...data, version: { increment: 1 }, updated_at: new Date() },
  });
  return toTemplate(key, row);
}

export const saveEmailTemplate = defineOperation({
  name: "email_templates.save",
  summary: "Replace an email's wording. A key that is not built in makes a template of the workspace's own.",
  permission: mailPermissions.write,
  route: { method: "PUT", path: "/email-templates/{key}" },
  input: templateInputSchema,
  output: templateSchema,
  async run(context, { key, label, subject, body, layout, version }) {
    const { db, workspace } = context;
    await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`email-templates ${workspace.id}`}, 0))`;
    const before = await findTemplate(context, key);
    if (before) assertEditable(before);
    else await assertRoom(context);
    if (version !== undefined && version !== (before?.row?.version ?? 0)) {
      throw new AppError(
        "conflict",
        msg(version || before?.definition ? "mail.errors.changed" : "mail.errors.key_taken"),
      );
    }

    const definition = before?.definition;
    const chosen = layout ?? before?.wording.layout;
    const wording: Wording = {
      label: definition ? undefined : (label ?? before?.wording.label),
      subject: subject ?? {},
      body: body ?? {},
      layout: chosen === (definition?.layout === "plain" ? "plain" : "standard") ? undefined : chosen,
    };
    const draft = { key, definition, wording };
    const doubts = await findDoubts(context, draft);
    await assertSendable(context, draft, doubts);
    const saved = await store(context, draft);
    context.audit({ label: labelOf(context, saved), after: { subject: wording.subject } });
    return presentTemplate(context, saved, doubts);
  },
});

export const deleteEmailTemplate = defineOperation({
  name: "email_templates.delete",
  summary: "Reset a built-in email to its default, or delete one of the workspace's own.",
  permission: mailPermissions.write,
  route: { method: "DELETE", path: "/email-templates/{key}" },
  input: byKeySchema,
  output: byKeySchema,
  async run(context, { key }) {
    const template = await loadTemplate(context, key);
    assertEditable(template);
    await context.db.emailTemplate.deleteMany({ where: { key } });
    context.audit({
      ...(template.definition && { action: "email_templates.reset" }),
      label: labelOf(context, template),
    });
    return { key };
  },
});
