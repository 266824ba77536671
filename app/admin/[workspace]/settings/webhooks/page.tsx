import { adminPage, titled } from "@/app/_server/page";
import { listEndpoints } from "@/lib/modules/webhooks/server";
import { EndpointList } from "./_components/endpoint-list";

export const generateMetadata = titled("webhooks.label");

export default adminPage(async ({ actor }) => <EndpointList endpoints={(await listEndpoints.call(actor, {})).data} />);
