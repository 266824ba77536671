import type { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import type { Permission } from "@/lib/core/permissions";
import { parse } from "@/lib/core/validation";
import { authorise, type Context, inWorkspace } from "./context";
import { noteOperation } from "./log";
import { assertRoomInQueue } from "./quotas";
import { assertStorable } from "./storable";

export interface UploadLimit {
  maxBytes: number;
  /** Above 1, the input gets a list of uploads. */
  maxFiles?: number;
}

export interface Route<Output = never> {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Below `/api/v1`. Each `{name}` fills the input property of that name. */
  path: string;
  /** 200 unless given: 201 for something made, 202 for long work. */
  status?: number | ((output: Output) => number);
  /** The multipart fields that carry files. */
  uploads?: Record<string, UploadLimit>;
  /** Refused to a signed-in browser, since the reply holds a stored secret. */
  keysOnly?: boolean;
}

interface Declaration<I extends z.ZodType, O extends z.ZodType> {
  /** `noun.verb`; it is also the audit log's action. */
  name: string;
  /** One sentence, for OpenAPI. */
  summary: string;
  permission: Permission;
  route: Route<z.output<O>>;
  input: I;
  output: O;
  /** Whether an entry is written when `run` adds none. True for every method but GET. */
  audited?: boolean;
}

interface Definition<I extends z.ZodType, O extends z.ZodType, Prepared> extends Declaration<I, O> {
  /** Slow work, such as decoding an upload, done before the transaction holds a connection. */
  prepare?(actor: Actor, input: z.output<I>): Promise<Prepared>;
  run(context: Context, input: z.output<I>, prepared: Prepared): Promise<z.input<O>>;
}

export interface Operation<I extends z.ZodType = z.ZodType, O extends z.ZodType = z.ZodType> extends Omit<
  Declaration<I, O>,
  "route"
> {
  route: Route;
  call(actor: Actor, input: z.input<I>): Promise<z.output<O>>;
  /** The same checks, inside a transaction that is already open. */
  within(context: Context, input: z.input<I>): Promise<z.output<O>>;
}

/** The only way in: authorises, parses, opens the workspace's transaction, runs and audits. */
export function defineOperation<I extends z.ZodType, O extends z.ZodType, Prepared = undefined>(
  definition: Definition<I, O, Prepared>,
): Operation<I, O> {
  const { prepare, run, ...declaration } = definition;
  const { name, audited = declaration.route.method !== "GET" } = declaration;

  async function admit(actor: Actor, raw: unknown): Promise<(context: Context) => Promise<z.output<O>>> {
    noteOperation(name, actor.workspace.id);
    authorise(actor, declaration.permission);
    assertStorable(raw);
    const input = parse(declaration.input, raw, actor.locale);
    const prepared = (await prepare?.(actor, input)) as Prepared;
    return async (context) => {
      let entries = 0;
      const audit: Context["audit"] = (entry) => {
        entries++;
        context.audit({ action: name, ...entry });
      };
      const output = await run({ ...context, audit }, input, prepared);
      if (audited && !entries) audit({});
      // Parsing drops whatever the schema does not name, so a new column cannot leak.
      return declaration.output.parse(output);
    };
  }

  /** Only the start of long work is refused when the queue is full, never a later step of what was accepted. */
  async function call(actor: Actor, input: unknown): Promise<z.output<O>> {
    const work = await admit(actor, input);
    return inWorkspace(actor, async (context) => {
      const output = await work(context);
      const { status } = declaration.route;
      if ((typeof status === "function" ? status(output) : status) === 202) await assertRoomInQueue(context);
      return output;
    });
  }

  return {
    ...declaration,
    call,
    within: async (context, input) => (await admit(context.actor, input))(context),
  };
}
