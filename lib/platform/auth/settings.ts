import { z } from "zod";
import { defineSettings } from "../env";

const DNS_SERVER = /^(\d{1,3}(\.\d{1,3}){3}|\[[\da-f:]+\])(:\d{1,5})?$/i;

/** docs/accounts.md describes them. */
export const accountSettings = defineSettings(
  "accounts",
  z
    .object({
      SIGN_UP: z.enum(["invitation", "open"], "must be invitation or open").default("invitation"),
      OIDC_ISSUER: z.url({ protocol: /^https?$/, error: "must be a URL such as https://id.example.org" }).optional(),
      OIDC_CLIENT_ID: z.string().optional(),
      OIDC_CLIENT_SECRET: z.string().optional(),
      OIDC_NAME: z.string().optional(),
      DNS_SERVERS: z
        .string()
        .transform((list) => list.split(",").map((server) => server.trim()))
        .refine(
          (servers) => servers.every((server) => DNS_SERVER.test(server)),
          "must be IP addresses separated by commas, such as 192.0.2.53 or [2001:db8::53]:5353",
        )
        .optional(),
    })
    .superRefine((settings, context) => {
      const needed = ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"] as const;
      const missing = needed.filter((name) => !settings[name]);
      if (missing.length === needed.length) return;
      for (const name of missing) context.addIssue({ code: "custom", path: [name], message: "must be set for OIDC" });
    }),
);
