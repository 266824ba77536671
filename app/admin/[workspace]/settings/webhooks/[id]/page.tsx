import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, Section } from "@/components/admin/page";
import { getEndpoint } from "@/lib/modules/webhooks/server";
import { DeliveryLog } from "../_components/delivery-log";
import { EndpointDetails } from "../_components/endpoint-details";

export const generateMetadata = titled("webhooks.label");

export default adminPage<{ id: string }>(async ({ actor, params: { id } }) => {
  const t = await getTranslations("webhooks.log");
  const endpoint = await getEndpoint.call(actor, { id });
  return (
    <Page width="narrow">
      <EndpointDetails initial={endpoint} />
      <Section title={t("title")} description={t("description")}>
        <DeliveryLog endpointId={id} />
      </Section>
    </Page>
  );
});
