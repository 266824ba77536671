import type { VNode } from "preact";
import type {
  BlockDefinition,
  BlockFields,
  ChoiceField,
  displayFields,
  ListField,
  Video,
} from "@/lib/modules/blocks/schema";
import type { StoredFile } from "@/lib/modules/files/server";
import type { PageContent } from "@/lib/modules/seo/server";
import type { Scene } from "./scene";

export interface Prose {
  /** With its shortcodes expanded, and sanitised. */
  html: string;
  /** As it was written. Never put it on a page. */
  source: string;
}

interface ShownKinds {
  text: string;
  prose: Prose;
  link: string;
  video: Video | null;
  image: StoredFile | null;
  images: StoredFile[];
  flag: boolean;
  reference: string;
}

/** A block's data as its view gets it: in the visitor's language, with links, files and rich text made ready. */
export type Shown<F extends BlockFields> = {
  [K in keyof F]: F[K] extends ChoiceField<infer V>
    ? V
    : F[K] extends ListField<infer Inner>
      ? Shown<Inner>[]
      : ShownKinds[F[K]["kind"] & keyof ShownKinds];
};

export type Display = Shown<typeof displayFields>;

/** What a block tells search engines. */
export type Contribution = PageContent;

export interface ViewProps<F extends BlockFields, Loaded = undefined> {
  data: Shown<F>;
  loaded: Loaded;
  page: Scene;
  /** The id of the block's section, unique on the page. */
  id: string;
  /** Whether the block opens the page, so that its pictures should load first. */
  first: boolean;
}

export interface BlockView<F extends BlockFields = BlockFields, Loaded = unknown> {
  block: BlockDefinition<F>;
  /** Reads whatever else the block shows. It must write nothing. */
  load?(data: Shown<F>, page: Scene): Promise<Loaded>;
  /** Says that `load` reads only records, so that other writes need not redraw the page. */
  reads?: "records";
  /** Static markup, inside a section that has the block's background, spacing, width and divider. */
  Component(props: ViewProps<F, Loaded>): VNode | null;
  describe?(data: Shown<F>, page: Scene, loaded: Loaded): Contribution;
  /** In place of the background that the editor chose. */
  background?(data: Shown<F>): Display["background"];
  /** Whether it holds the page's `h1` when it comes first. */
  heads?: boolean;
  /** CSS for the site's stylesheet. */
  styles?: string;
}

export function defineView<F extends BlockFields, Loaded = undefined>(view: BlockView<F, Loaded>): BlockView {
  return view as unknown as BlockView;
}
