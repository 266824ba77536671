import type { Catalogue } from "@/lib/core/messages";

declare module "next-intl" {
  interface AppConfig {
    Messages: Catalogue;
  }
}
