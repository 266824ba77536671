import { adminPage, titled } from "@/app/_server/page";
import { getCardTemplate, listCardSourceFields } from "@/lib/modules/cards/server";
import { Editor } from "./_components/editor";

export const generateMetadata = titled("cards.templates");

export default adminPage<{ id: string }>(async ({ actor, params: { id } }) => {
  const template = await getCardTemplate.call(actor, { id });
  return <Editor key={id} template={template} fields={await listCardSourceFields.call(actor, template)} />;
});
