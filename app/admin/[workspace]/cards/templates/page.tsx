import { adminPage, titled } from "@/app/_server/page";
import { listCardSources } from "@/lib/modules/cards/server";
import { TemplateList } from "./_components/template-list";

export const generateMetadata = titled("cards.templates");

export default adminPage(async ({ actor }) => <TemplateList sources={await listCardSources.call(actor, {})} />);
