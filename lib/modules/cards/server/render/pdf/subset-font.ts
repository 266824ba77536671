import { readPackageFile } from "@/lib/platform/package-file";

type Call = (...values: number[]) => number;
type Subsetter = { memory: WebAssembly.Memory } & Record<
  | "_initialize"
  | "malloc"
  | "free"
  | "hb_blob_create"
  | "hb_blob_destroy"
  | "hb_blob_get_data"
  | "hb_blob_get_length"
  | "hb_face_create"
  | "hb_face_destroy"
  | "hb_face_reference_blob"
  | "hb_set_add"
  | "hb_subset_input_create_or_fail"
  | "hb_subset_input_destroy"
  | "hb_subset_input_glyph_set"
  | "hb_subset_input_pin_all_axes_to_default"
  | "hb_subset_input_set"
  | "hb_subset_input_set_flags"
  | "hb_subset_or_fail",
  Call
>;

// From hb-subset.h. Glyph ids are kept, and are made a CFF font's character ids too.
const FLAGS = {
  noHinting: 0x1,
  retainIds: 0x2,
  notdefOutline: 0x40,
  noLayoutClosure: 0x200,
  downgradeCff2: 0x4000,
  identityCharset: 0x8000,
};
const TABLES_TO_DROP = 3;
const WRITABLE = 2;
const UNUSED_TABLES = ["GSUB", "GPOS", "GDEF", "BASE", "STAT", "COLR", "CPAL", "vhea", "vmtx"];

let loaded: Subsetter | undefined;

function subsetter(): Subsetter {
  if (!loaded) {
    const code = new WebAssembly.Module(readPackageFile("harfbuzzjs/dist/harfbuzz-subset.wasm") as BufferSource);
    loaded = new WebAssembly.Instance(code).exports as Subsetter;
    loaded._initialize();
  }
  return loaded;
}

/** The font with only these glyphs, each under the id that it had. */
export function subsetFont(font: Uint8Array, glyphs: Iterable<number>): Buffer {
  const hb = subsetter();
  const source = hb.malloc(font.length);
  new Uint8Array(hb.memory.buffer).set(font, source);
  const blob = hb.hb_blob_create(source, font.length, WRITABLE, 0, 0);
  const face = hb.hb_face_create(blob, 0);
  const input = hb.hb_subset_input_create_or_fail();
  hb.hb_subset_input_set_flags(
    input,
    Object.values(FLAGS).reduce((all, flag) => all | flag),
  );
  hb.hb_subset_input_pin_all_axes_to_default(input, face);
  for (const tag of UNUSED_TABLES)
    hb.hb_set_add(hb.hb_subset_input_set(input, TABLES_TO_DROP), Buffer.from(tag).readUInt32BE());
  for (const glyph of glyphs) hb.hb_set_add(hb.hb_subset_input_glyph_set(input), glyph);

  const subset = hb.hb_subset_or_fail(face, input);
  let bytes: Buffer | undefined;
  if (subset) {
    const result = hb.hb_face_reference_blob(subset);
    const [start, length] = [hb.hb_blob_get_data(result, 0), hb.hb_blob_get_length(result)];
    bytes = Buffer.from(hb.memory.buffer.slice(start, start + length));
    hb.hb_blob_destroy(result);
    hb.hb_face_destroy(subset);
  }
  hb.hb_subset_input_destroy(input);
  hb.hb_face_destroy(face);
  hb.hb_blob_destroy(blob);
  hb.free(source);
  // A font that can be shaped but not subset still prints, whole.
  return bytes?.length ? bytes : Buffer.from(font);
}
