import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { sameValue } from "@/lib/modules/collections/schema";
import { authorise, type Context } from "@/lib/platform/context";
import { calendarPermissions } from "../../manifest";
import type { ProviderUse } from "../../schema";
import { providerNamed } from "./all-providers";

/** Checks what is new or changed. A provider that is published shows what was chosen then, and nothing else. */
export async function checkProviders(context: Context, uses: ProviderUse[], earlier: ProviderUse[]): Promise<void> {
  for (const [index, use] of uses.entries()) {
    const same = earlier.filter((each) => each.provider === use.provider && sameValue(each.settings, use.settings));
    if (same.some((each) => each.published || !use.published)) continue;
    const provider = providerNamed(use.provider);
    if (!provider)
      throw invalidField(`providers.${index}.provider`, msg("calendar.errors.no_provider", { key: use.provider }));
    authorise(context.actor, provider.permission);
    if (use.published) authorise(context.actor, calendarPermissions.publish);
    for (const { key, required, options, depends_on } of (await provider.settings?.(context)) ?? []) {
      const [value, path] = [use.settings[key], `providers.${index}.settings.${key}`];
      if (!value && required) throw invalidField(path, msg("core.validation.required"));
      const offered = options?.filter(({ under }) => !depends_on || under === use.settings[depends_on]);
      if (value && offered?.every((option) => option.value !== value))
        throw invalidField(path, msg("calendar.errors.not_offered"));
    }
  }
}
