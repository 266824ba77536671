import { z } from "zod";
import { translate } from "@/lib/core/messages";
import { describeIssue } from "@/lib/core/validation";
import { baseUrlSetting, secureUrlSetting } from "@/lib/platform/outbound/trusted-url";
import { apiKeySchema, GLOBAL_PATH, signingSecretSchema, type WidgetOptions, widgetOptionsSchema } from "../schema";
import { customResolvers } from "./custom";
import { BUILT_IN_DEFAULTS, DEFAULT_VARIABLES } from "./defaults";
import { accountResolver, type IdentityResolver } from "./resolver";

export interface OperatorSettings {
  scriptUrl?: string;
  apiUrl?: string;
  apiKey?: string;
  signingSecret?: string;
  allowedGlobals: string[];
  /** Undefined when the one named does not exist, so that nobody is signed as the wrong person. */
  resolver?: IdentityResolver;
  defaults: WidgetOptions;
  strict: boolean;
  /** Bad values, each of which was ignored. */
  problems: string[];
}

function listed(text: string): string[] {
  return text.split(/\s*,\s*/).filter(Boolean);
}

/** A variable's text as the kind of value that its default is. What does not convert is left for the schema to refuse. */
function converted(text: string, like: unknown): unknown {
  if (typeof like === "boolean") return z.stringbool().safeParse(text).data ?? text;
  if (typeof like === "number") return Number(text);
  if (!Array.isArray(like)) return text;
  try {
    return text.startsWith("[") ? JSON.parse(text) : listed(text);
  } catch {
    return text;
  }
}

/** Unlike other settings, a bad one is noted and passed over: only strict mode lets a widget stop the start. */
export function readOperatorSettings(source: Record<string, string | undefined>): OperatorSettings {
  const problems: string[] = [];
  function read<T>(name: string, schema: z.ZodType<T>, like: unknown = ""): T | undefined {
    const text = source[name]?.trim();
    if (!text) return undefined;
    const { data, error } = schema.safeParse(converted(text, like), { reportInput: true });
    const [issue] = error?.issues ?? [];
    if (!issue) return data;
    // Values are left out: two of them are secrets.
    const ownWords = issue.code === "custom" && !issue.params;
    problems.push(ownWords ? `${name} ${issue.message}.` : `${name} is not valid. ${translate(describeIssue(issue))}`);
    return undefined;
  }

  const resolvers = new Map(Object.entries({ account: accountResolver, ...customResolvers }));
  const resolverName = source.REQDESK_USER_RESOLVER?.trim() || "account";
  read("REQDESK_USER_RESOLVER", z.enum([...resolvers.keys()]));
  const globals = z.array(z.string().refine((path) => GLOBAL_PATH.test(path), "must be paths such as LiveChat.open"));
  const defaults = Object.entries(DEFAULT_VARIABLES).map(([name, variable]) => {
    const option = name as keyof WidgetOptions;
    const fallback = BUILT_IN_DEFAULTS[option];
    return [option, read<unknown>(variable, widgetOptionsSchema.shape[option], fallback) ?? fallback];
  });
  return {
    scriptUrl: read("REQDESK_SCRIPT_URL", secureUrlSetting),
    apiUrl: read("REQDESK_API_URL", baseUrlSetting),
    apiKey: read("REQDESK_API_KEY", apiKeySchema),
    signingSecret: read("REQDESK_SIGNING_SECRET", signingSecretSchema),
    allowedGlobals: read("REQDESK_ALLOWED_GLOBALS", globals, []) ?? [],
    resolver: resolvers.get(resolverName),
    defaults: Object.fromEntries(defaults) as WidgetOptions,
    // A misspelt wish for strictness is still one.
    strict: read("REQDESK_STRICT", z.boolean(), false) ?? Boolean(source.REQDESK_STRICT?.trim()),
    problems,
  };
}

/** Without these no workspace can have the widget. */
export function missingHosts({ scriptUrl, apiUrl }: OperatorSettings): string[] {
  return [...(scriptUrl ? [] : ["REQDESK_SCRIPT_URL"]), ...(apiUrl ? [] : ["REQDESK_API_URL"])];
}

/** All that keeps the widget from working in a workspace that has set nothing of its own. */
export function shortcomings(settings: OperatorSettings): string[] {
  const { apiKey, signingSecret, defaults, problems } = settings;
  const needsSecret = !signingSecret && defaults.auth_mode_when_signed.includes("signed");
  const missing = [
    ...missingHosts(settings),
    ...(apiKey ? [] : ["REQDESK_API_KEY"]),
    ...(needsSecret ? ["REQDESK_SIGNING_SECRET"] : []),
  ].filter((name) => !problems.some((problem) => problem.startsWith(`${name} `)));
  return [...problems, ...missing.map((name) => `${name} is not set.`)];
}
