"use client";

import { DirectionProvider } from "@radix-ui/react-direction";
import { TooltipProvider } from "@radix-ui/react-tooltip";
import { NextIntlClientProvider } from "next-intl";
import { NuqsAdapter } from "nuqs/adapters/next/app";
import type { ReactNode } from "react";
import { ConfirmHost } from "@/components/ui/confirm";
import { directionOf } from "@/lib/core/localised";
import { catalogueFor, type MessageTree } from "@/lib/core/messages";
import { type SaveLanguage, SaveLanguageContext } from "./language/use-language";
import { WithCatalogue } from "./language/with-catalogue";

interface ProvidersProps {
  locale: string;
  /** English for what the locale's catalogue lacks. */
  gaps: MessageTree;
  saveLanguage: SaveLanguage;
  children: ReactNode;
}

function Translated({ locale, children }: Pick<ProvidersProps, "locale" | "children">): ReactNode {
  return (
    <NextIntlClientProvider locale={locale} messages={catalogueFor(locale)} timeZone="UTC">
      <DirectionProvider dir={directionOf(locale)}>
        <TooltipProvider delayDuration={400} disableHoverableContent>
          <NuqsAdapter>{children}</NuqsAdapter>
          <ConfirmHost />
        </TooltipProvider>
      </DirectionProvider>
    </NextIntlClientProvider>
  );
}

/** The catalogue comes in a script that browsers cache, instead of being sent with every page. */
export function Providers({ locale, gaps, saveLanguage, children }: ProvidersProps): ReactNode {
  return (
    <WithCatalogue locale={locale} gaps={gaps}>
      <SaveLanguageContext value={saveLanguage}>
        <Translated locale={locale}>{children}</Translated>
      </SaveLanguageContext>
    </WithCatalogue>
  );
}
