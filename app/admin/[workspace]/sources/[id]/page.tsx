import { adminPage, titled } from "@/app/_server/page";
import { getCollection } from "@/lib/modules/collections/server";
import { getSource } from "@/lib/modules/sources/server";
import { SourceScreen } from "./_components/source-screen";

export const generateMetadata = titled("sources.label");

export default adminPage<{ id: string }>(async ({ actor, params: { id } }) => {
  const source = await getSource.call(actor, { id });
  return <SourceScreen initial={source} collection={await getCollection.call(actor, { key: source.collection })} />;
});
