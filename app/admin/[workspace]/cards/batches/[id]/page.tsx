import { adminPage, titled } from "@/app/_server/page";
import { getCardBatch } from "@/lib/modules/cards/server";
import { BatchScreen } from "./_components/batch-screen";

export const generateMetadata = titled("batches.title");

export default adminPage<{ id: string }>(async ({ actor, params: { id } }) => (
  <BatchScreen key={id} initial={await getCardBatch.call(actor, { id })} />
));
