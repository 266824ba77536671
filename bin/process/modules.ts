import { modules } from "@/lib/modules/registry";

export function checkModuleSettings(): void {
  for (const module of modules) module.settings?.();
}
