import { FileUp } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useRef } from "react";
import { notify } from "@/components/admin/notify";
import { Button } from "@/components/ui/button";
import { type Blueprint, parseBlueprintFile } from "@/lib/modules/architect/schema";

export function OpenFile({ onOpen }: { onOpen(blueprint: Blueprint): void }): ReactNode {
  const t = useTranslations("architect.list");
  const locale = useLocale();
  const input = useRef<HTMLInputElement>(null);

  async function open(target: HTMLInputElement): Promise<void> {
    const file = target.files?.[0];
    if (!file) return;
    const result = parseBlueprintFile(new Uint8Array(await file.arrayBuffer()), locale);
    // So that choosing the same file again, once mended, counts as a change.
    target.value = "";
    if ("blueprint" in result) onOpen(result.blueprint);
    else notify({ title: t("bad_file"), body: result.problems.join(" "), tone: "danger", modal: true });
  }

  return (
    <>
      <input
        ref={input}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={({ target }) => void open(target)}
      />
      <Button className="me-auto" icon={<FileUp />} onClick={() => input.current?.click()}>
        {t("from_file")}
      </Button>
    </>
  );
}
