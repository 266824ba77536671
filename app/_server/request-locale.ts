import { getRequestConfig } from "next-intl/server";
import { catalogueFor } from "@/lib/core/messages";
import { requestLanguage } from "./language";

export default getRequestConfig(async () => {
  const locale = await requestLanguage();
  return { locale, messages: catalogueFor(locale), timeZone: "UTC" };
});
