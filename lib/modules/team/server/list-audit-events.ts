import type { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { msg, type MessageKey, translate } from "@/lib/core/messages";
import { exportQuerySchema, listQuerySchema, pageSchema } from "@/lib/core/paging";
import { type AuditEvent, escapeLike } from "@/lib/platform/db";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineList, defineOptions, exportList, messageLabels } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";
import { actionsWorded, auditEventSchema, describeAction } from "../schema";

const permission = teamManifest.permissions.readAudit;

const list = defineList({
  model: "auditEvent",
  search: (text, { actor }) => ({
    AND: text.split(/\s+/).map((word) => {
      const has = { contains: escapeLike(word), mode: "insensitive" } as const;
      const worded = { action: { in: actionsWorded(word, actor.locale) } };
      return { OR: [{ label: has }, { actor_name: has }, { action: has }, worded] };
    }),
  }),
  sorts: { created_at: "id" },
  defaultSort: "-created_at",
  filters: {
    action: { column: "action", label: (action, { actor }) => describeAction(action, actor.locale), max: 300 },
    actor: { column: "actor_name" },
    actor_id: { column: "actor_id" },
    actor_type: {
      column: "actor_type",
      label: messageLabels({
        user: "team.audit.types.user",
        api_key: "team.audit.types.api_key",
        system: "team.audit.types.system",
      }),
    },
    target_id: { column: "target_id" },
    record_id: { column: "record_id" },
    created_at: { column: "created_at" },
  },
});

function present(row: AuditEvent, { locale }: Actor): z.input<typeof auditEventSchema> {
  return { ...row, actor: row.actor_name, description: describeAction(row.action, locale) };
}

export const listAuditEvents = defineOperation({
  name: "audit_events.list",
  summary: "List who did what, newest first, with values before and after.",
  permission,
  route: { method: "GET", path: "/audit-events" },
  input: listQuerySchema,
  output: pageSchema(auditEventSchema),
  async run(context, query) {
    const page = await list.page(context, query, (window) => context.db.auditEvent.findMany(window));
    return { ...page, data: page.data.map((row) => present(row, context.actor)) };
  },
});

export const listAuditOptions = defineOptions(list, listAuditEvents);

export const exportAuditEvents = defineOperation({
  name: "audit_events.export",
  summary: "Download the audit log as CSV or XLSX.",
  permission,
  route: { method: "GET", path: "/audit-events/export" },
  input: exportQuerySchema,
  output: downloadSchema,
  audited: true,
  run(context, query) {
    const { locale } = context.actor;
    const words = (key: MessageKey): string => translate(msg(key), locale);
    const json = (value: unknown): string | null => (value == null ? null : JSON.stringify(value));
    return exportList(context, list, query, {
      name: words("team.audit.title"),
      find: (window, { db }) => db.auditEvent.findMany(window),
      columns: [
        { key: "created_at", header: words("team.audit.when"), cell: (row) => row.created_at.toISOString() },
        { key: "actor", header: words("team.audit.who"), cell: (row) => row.actor_name },
        { key: "action", header: words("team.audit.action"), cell: (row) => describeAction(row.action, locale) },
        { key: "label", header: words("team.audit.target"), cell: (row) => row.label },
        { key: "address", header: words("team.audit.address"), cell: (row) => row.address },
        { key: "before", header: words("team.audit.before"), cell: (row) => json(row.before) },
        { key: "after", header: words("team.audit.after"), cell: (row) => json(row.after) },
      ],
    });
  },
});
