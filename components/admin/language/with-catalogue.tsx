"use client";

import dynamic from "next/dynamic";
import type { ComponentType, ReactNode } from "react";
import { type Language, languageOf } from "@/lib/core/languages";
import { addCatalogue, DEFAULT_LOCALE, type MessageTree } from "@/lib/core/messages";

interface LoadedProps {
  gaps?: MessageTree;
  children: ReactNode;
}

function adding(language: Language, messages: MessageTree): ComponentType<LoadedProps> {
  return function Loaded({ gaps, children }) {
    addCatalogue(language, messages, gaps);
    return children;
  };
}

// Each catalogue is a script of its own, which the page preloads and the browser caches.
const LOADERS: Record<Language, ComponentType<LoadedProps>> = {
  en: dynamic(() => import("@/content/messages/en").then(({ en }) => adding("en", en))),
  ar: dynamic(() => import("@/content/messages/ar").then(({ ar }) => adding("ar", ar))),
};

/** Suspends until the browser has the locale's catalogue, so that its children can `translate` into it. */
export function WithCatalogue({ locale, ...props }: LoadedProps & { locale: string | undefined }): ReactNode {
  const Loader = LOADERS[languageOf(locale) ?? DEFAULT_LOCALE];
  return <Loader {...props} />;
}
