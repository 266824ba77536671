import type { Message } from "@/lib/core/messages";
import type { TokenFormat } from "@/lib/core/tokens";
import type { Design } from "../../shared/design";
import type { Mark, ProblemKind } from "../../shared/drawing";
import type { FontBook, FontFiles } from "./fonts";

/** What the layout needs to know of an image or a PDF. */
export interface Artwork {
  id: string;
  /** In pixels; zero for a PDF. */
  width: number;
  height: number;
  pdf: boolean;
}

export type CardValue = string | { date: string } | { image: Artwork };

/** One card's values, by field id. An empty field is absent. */
export type CardValues = Record<string, CardValue | undefined>;

/** What stays the same from card to card. */
export interface Scene {
  fonts: FontBook;
  /** The design's own images and PDFs. */
  artwork: ReadonlyMap<string, Artwork>;
  /** What to call each field in a problem. */
  labels: Record<string, string>;
  format: TokenFormat;
  /** How far beyond the card's edge the background must reach. */
  bleed: number;
}

/** A design with its scene, as plain data that can be sent to a thread. */
export interface Setup extends Omit<Scene, "fonts"> {
  design: Design;
  fonts: FontFiles;
}

export interface Finding {
  kind: ProblemKind;
  reason: Message;
}

/** An element's marks, and what is wrong with them. */
export interface Drawn {
  marks: Mark[];
  clip?: string;
  findings?: Finding[];
}
