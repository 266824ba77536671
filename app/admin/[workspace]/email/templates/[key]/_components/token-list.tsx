import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import type { TokenInfo } from "@/lib/modules/mail/schema";

export function TokenList({ tokens, onInsert }: { tokens: TokenInfo[]; onInsert(text: string): void }): ReactNode {
  const t = useTranslations("mail.editor");
  const id = useId();
  return (
    <Card role="group" aria-labelledby={id} className="overflow-hidden">
      <div className="border-b px-3 py-2">
        <h2 id={id} className="font-medium">
          {t("tokens")}
        </h2>
        <p className="text-xs text-muted">{t("tokens_hint")}</p>
      </div>
      <ul className="max-h-56 overflow-y-auto p-1 md:max-h-[28rem]">
        {tokens.map(({ name, description, required, private: isPrivate }) => (
          <li key={name}>
            <button
              type="button"
              onClick={() => onInsert(`{${name}}`)}
              className="w-full rounded-md px-2 py-1.5 text-start -outline-offset-2 hover:bg-hover"
            >
              <span className="flex flex-wrap items-center gap-x-1.5">
                <code dir="ltr" className="font-mono text-xs wrap-anywhere text-accent-text">{`{${name}}`}</code>
                {required && <Badge>{t("required")}</Badge>}
                {isPrivate && <Badge>{t("private")}</Badge>}
              </span>
              <span className="block text-xs text-muted">
                <bdi>{description}</bdi>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
