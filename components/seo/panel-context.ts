import { createContext, use } from "react";
import type { Seo } from "@/lib/modules/seo/schema";
import type { Problems } from "./problems";

export interface Panel {
  seo: Seo;
  change(changes: Seo): void;
  /** The language being edited, and the workspace's default. */
  locale: string;
  main: string;
  errors?: Problems;
}

export const PanelContext = createContext<Panel | null>(null);

export function usePanel(): Panel {
  const panel = use(PanelContext);
  if (!panel) throw new Error("usePanel is for the parts of SeoPanel.");
  return panel;
}
