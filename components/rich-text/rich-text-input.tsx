"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { Skeleton } from "@/components/ui/skeleton";
import type { RichTextProps } from "./props";

export type { InsertableToken, RichTextProps } from "./props";

const RichTextEditor = dynamic(() => import("./rich-text-editor").then((module) => module.RichTextEditor), {
  ssr: false,
  loading: () => <Skeleton className="h-44 w-full" />,
});

/** The one rich-text input. Tiptap is fetched when the first is shown. */
export function RichTextInput(props: RichTextProps): ReactNode {
  // Each language has an editor of its own, so that undoing cannot bring back another's words.
  return <RichTextEditor key={props.locale} {...props} />;
}
