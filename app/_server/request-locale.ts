import { getRequestConfig } from "next-intl/server";
import { catalogueFor, DEFAULT_LOCALE } from "@/lib/core/messages";

export default getRequestConfig(async () => ({
  locale: DEFAULT_LOCALE,
  messages: catalogueFor(DEFAULT_LOCALE),
  timeZone: "UTC",
}));
