import { z } from "zod";
import { type Message, msg, translate } from "@/lib/core/messages";
import { inWorkspace } from "@/lib/platform/context";
import { env } from "@/lib/platform/env";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { batchScopeSchema, type Preflight, preflightSchema } from "../../shared/batch";
import type { Design } from "../../shared/design";
import { printedFields } from "../../shared/references";
import { renderer } from "../renderer";
import { draftValues, setupFor, snapshotDesign, validityRule } from "../snapshot";
import { designFiles } from "../templates/bind-design";
import { assertWithinLimit, loadPrintable, readRows, selectRows } from "./select-rows";

/** About a second's work. */
const SHARE = 1000;
const SAMPLES = 100;
const LOOPBACK = /^(127\.[\d.]+|\[::1\]|(.+\.)?localhost)$/;

function warningsFor(design: Design, expired: number): Message[] {
  const { hostname, origin } = new URL(env().PUBLIC_URL);
  const unreachable = printedFields(design).includes("card.url") && LOOPBACK.test(hostname);
  return [
    ...(unreachable ? [msg("batches.preflight.loopback", { origin })] : []),
    ...(expired ? [msg("batches.preflight.already_expired")] : []),
  ];
}

export const preflightCardBatch = defineOperation({
  name: "card_batches.preflight",
  summary: "List what would go wrong in a batch, a thousand records at a time.",
  permission: cardPermissions.print,
  route: { method: "POST", path: "/card-preflights" },
  audited: false,
  input: batchScopeSchema.extend({ offset: z.number().int().min(0).default(0) }),
  output: preflightSchema,
  async prepare(actor, { offset, ...scope }): Promise<Preflight> {
    const { total, rows, snapshot, adapter } = await inWorkspace(actor, async (context) => {
      const template = await loadPrintable(context, scope.template);
      const { design, source } = template;
      const ids = await selectRows(context, template, scope);
      if (!scope.only_changed) assertWithinLimit(ids.length);
      return {
        total: ids.length,
        adapter: source.adapter,
        rows: await readRows(context, template, ids.slice(offset, offset + SHARE), scope.only_changed),
        snapshot: snapshotDesign(context, design, source, await designFiles(context, design)),
      };
    });
    const validity = validityRule(snapshot, scope.valid_until);
    const cards = rows.map(({ values }) => draftValues(snapshot, values, validity(values)));
    const findings = await renderer().run("check", { setup: await setupFor(actor.workspace, snapshot), cards });

    const holders = rows.map(({ id, label }) => ({ record_id: id, label, path: adapter.pathOf?.(id) ?? null }));
    const blocked_count = findings.filter((problems) => problems.some(({ blocking }) => blocking)).length;
    const expired = rows.filter(({ values }) => (validity(values) ?? snapshot.issued_on) < snapshot.issued_on).length;
    return {
      total,
      next_offset: offset + SHARE < total ? offset + SHARE : null,
      ready_count: rows.length - blocked_count,
      blocked_count,
      samples: holders.slice(0, SAMPLES),
      warnings: warningsFor(snapshot.design, expired).map((warning) => translate(warning, actor.locale)),
      problems: holders.flatMap((holder, index) => {
        const worded = (findings[index] ?? []).map(({ kind, blocking, reason }) => ({
          ...holder,
          kind,
          blocking,
          message: translate(reason, actor.locale),
        }));
        // A name on both sides is one problem.
        return [...new Map(worded.map((problem) => [problem.message, problem])).values()];
      }),
    };
  },
  run: async (_context, _input, preflight) => preflight,
});
