import { useMessages, useTranslations } from "next-intl";
import { useApi } from "@/components/admin/use-api";
import type { Option } from "@/components/ui/select";
import { DEFAULT_PRIVACY_SETTINGS, type PrivacySettings } from "@/lib/modules/collections/schema";
import { manifests } from "@/lib/modules/manifests";

interface PrivacyChoices extends Record<"modes" | "masks" | "rules" | "roles" | "permissions", Option[]> {
  defaults: PrivacySettings;
}

function optionsOf(labels: Record<string, string>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** Masks and rules in code are offered once the catalogue has a name for them. */
export function usePrivacyChoices(): PrivacyChoices {
  const t = useTranslations();
  const { modes, masks, rules } = useMessages().privacy;
  const { data: defaults = DEFAULT_PRIVACY_SETTINGS } = useApi<PrivacySettings>("/privacy");
  const { data: roles = [] } = useApi<{ id: string; name: string }[]>("/roles");
  return {
    defaults,
    modes: optionsOf(modes),
    masks: optionsOf(masks),
    rules: optionsOf(rules),
    roles: roles.map(({ id, name }) => ({ value: id, label: name })),
    permissions: manifests
      .flatMap(({ permissions }) => Object.values(permissions))
      .map(({ key, label }) => ({ value: key, label: t(label) })),
  };
}
