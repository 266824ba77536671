import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { useLocalise } from "@/components/fields/use-formatting";
import type { PageRow } from "@/lib/modules/site/schema";
import { deletePage, duplicatePage, unpublishPage } from "../actions";

type PageActions = Record<"duplicate" | "unpublish" | "remove", (page: PageRow) => Promise<unknown>>;

/** What the list and the editor both offer. */
export function usePageActions(): PageActions {
  const t = useTranslations("site.pages");
  const router = useRouter();
  const { href } = useWorkspace();
  const localise = useLocalise();
  const duplicate = useAction(duplicatePage, { onSuccess: ({ id }) => router.push(href(`/pages/${id}`)) });
  const unpublish = useAction(unpublishPage, { success: t("unpublished") });
  const remove = useAction(deletePage, { success: t("deleted"), onSuccess: () => router.push(href("/pages")) });
  return {
    duplicate: ({ id }) => duplicate.run({ id }),
    unpublish: ({ id, title }) =>
      unpublish.run(
        { id },
        {
          confirm: {
            title: t("unpublish_title", { title: localise(title) }),
            body: t("unpublish_body"),
            confirmLabel: t("unpublish"),
          },
        },
      ),
    remove: ({ id, title, status }) =>
      remove.run(
        { id },
        {
          confirm: {
            title: t("delete_title", { title: localise(title) }),
            body: t("delete_body", { status }),
            confirmLabel: t("delete"),
            tone: "danger",
          },
        },
      ),
  };
}
