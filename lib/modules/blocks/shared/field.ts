import type { Label } from "./label";

/** Where the editor shows a field: with the words, with the block's options, or with those that every block has. */
export type FieldSection = "content" | "options" | "display";

interface Common {
  label: Label;
  hint?: Label;
  required?: boolean;
  /** Left out of the editor. It keeps the value that it has, or its default. */
  hidden?: boolean;
  section?: FieldSection;
}

/** Translatable. */
export interface TextField extends Common {
  kind: "text";
  max: number;
  multiline?: boolean;
}

/** Translatable, and given to the view as sanitised HTML. */
export interface ProseField extends Common {
  kind: "prose";
  max: number;
  /** Typed as plain paragraphs instead of in the rich-text editor. */
  plain?: boolean;
  /** False leaves shortcodes as they were typed. */
  shortcodes?: boolean;
}

export interface LinkField extends Common {
  kind: "link";
}

/** An address, or the id of a video in the library. */
export interface VideoField extends Common {
  kind: "video";
}

export interface ImageField extends Common {
  kind: "image";
}

export interface ImagesField extends Common {
  kind: "images";
  min: number;
  max: number;
}

export interface FlagField extends Common {
  kind: "flag";
  default: boolean;
}

export interface Choice<V extends string = string> {
  value: V;
  label: Label;
}

export interface ChoiceField<V extends string = string> extends Common {
  kind: "choice";
  options: Choice<V>[];
  default: V;
  /** Other ways in which a program may write an option, such as a height in pixels. */
  spellings?: Record<string, V>;
}

/** A collection's key, a calendar's id, or the id of a field of the block's `collection`. */
export interface ReferenceField extends Common {
  kind: "reference";
  to: "collection" | "calendar" | "field";
  /** For a field, the types that it may have. */
  types?: string[];
}

export interface ListField<F extends BlockFields = BlockFields> extends Common {
  kind: "list";
  fields: F;
  /** The words on the button that adds an item. */
  add: Label;
  min: number;
  max: number;
}

export type BlockField =
  | TextField
  | ProseField
  | LinkField
  | VideoField
  | ImageField
  | ImagesField
  | FlagField
  | ChoiceField
  | ReferenceField
  | ListField;

/** By key, in the editor's order. */
export interface BlockFields {
  [key: string]: BlockField;
}

type Settings<F> = Partial<Omit<F, "kind" | "label">>;

/** Makes the fields of a block. */
export const field = {
  text: (label: Label, settings?: Settings<TextField>): TextField => ({ kind: "text", label, max: 255, ...settings }),
  prose: (label: Label, settings?: Settings<ProseField>): ProseField => ({
    kind: "prose",
    label,
    max: 100_000,
    ...settings,
  }),
  link: (label: Label, settings?: Settings<LinkField>): LinkField => ({ kind: "link", label, ...settings }),
  video: (label: Label, settings?: Settings<VideoField>): VideoField => ({ kind: "video", label, ...settings }),
  image: (label: Label, settings?: Settings<ImageField>): ImageField => ({ kind: "image", label, ...settings }),
  images: (label: Label, settings?: Settings<ImagesField>): ImagesField => ({
    kind: "images",
    label,
    min: 0,
    max: 50,
    ...settings,
  }),
  flag: (label: Label, settings?: Settings<FlagField>): FlagField => ({
    kind: "flag",
    label,
    default: false,
    section: "options",
    ...settings,
  }),
  choice: <const V extends string>(
    label: Label,
    options: Choice<V>[],
    settings: Settings<ChoiceField<NoInfer<V>>> & { default: NoInfer<V> },
  ): ChoiceField<V> => ({ kind: "choice", label, options, section: "options", ...settings }),
  reference: (label: Label, to: ReferenceField["to"], settings?: Settings<ReferenceField>): ReferenceField => ({
    kind: "reference",
    label,
    to,
    ...settings,
  }),
  list: <F extends BlockFields>(
    label: Label,
    fields: F,
    settings: Omit<Settings<ListField>, "fields"> & { add: Label },
  ): ListField<F> => ({ kind: "list", label, fields, min: 0, max: 50, ...settings }),
};
