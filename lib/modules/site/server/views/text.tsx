/** @jsxImportSource preact */
import type { VNode } from "preact";
import { textBlock, textWithImageBlock, textWithTwoImagesBlock } from "@/lib/modules/blocks/schema";
import type { StoredFile } from "@/lib/modules/files/server";
import { Buttons, Heading, RichText } from "../render/parts";
import { FULL_SIZE, Picture } from "../render/picture";
import type { Scene } from "../render/scene";
import { type Contribution, defineView, type Prose, type Shown } from "../render/view";

type Wording = Pick<Shown<typeof textBlock.fields>, "title" | "subtitle" | "content" | "ctas">;

function Words({ data, page, columns }: { data: Wording; page: Scene; columns?: string }): VNode {
  return (
    <div class="words">
      <Heading title={data.title} subtitle={data.subtitle} />
      <RichText prose={data.content} columns={columns} />
      <Buttons ctas={data.ctas} page={page} />
    </div>
  );
}

export function imageUrls(page: Scene, files: (StoredFile | null)[]): string[] {
  return files.flatMap((file) => (file ? page.absoluteImageUrl(file, FULL_SIZE) : []));
}

function article(page: Scene, content: Prose, ...files: (StoredFile | null)[]): Contribution {
  return { texts: [content.source], images: imageUrls(page, files) };
}

export const textView = defineView({
  block: textBlock,
  Component: ({ data, page }) => (
    <div
      class="measure"
      data-max={data.columns === "1" || data.max_width !== "medium" ? data.max_width : "full"}
      data-align={data.text_alignment}
    >
      <Words data={data} page={page} columns={data.columns === "1" ? undefined : data.columns} />
    </div>
  ),
  describe: ({ content }, page) => article(page, content),
});

export const textWithImageView = defineView({
  block: textWithImageBlock,
  Component: ({ data, page, first }) => (
    <div class="split" data-side={data.image_position} data-share={data.image_width}>
      <Words data={data} page={page} />
      {data.image && (
        <figure class="pictures">
          <Picture page={page} file={data.image} preset="image" width={Number(data.image_width) * 12} eager={first} />
        </figure>
      )}
    </div>
  ),
  describe: ({ content, image }, page) => article(page, content, image),
});

const SHARES = { small: 30, medium: 40, large: 50 };

const ARRANGEMENTS = {
  images_start: { side: "start", pair: "row" },
  images_end: { side: "end", pair: "row" },
  images_stacked_start: { side: "start", pair: "column" },
  images_stacked_end: { side: "end", pair: "column" },
  images_top: { side: "top", pair: "row" },
  images_bottom: { side: "bottom", pair: "row" },
  masonry: { side: "start", pair: "staggered" },
};

export const textWithTwoImagesView = defineView({
  block: textWithTwoImagesBlock,
  Component({ data, page, first }) {
    const { side, pair } = ARRANGEMENTS[data.layout];
    const share = SHARES[data.image_size];
    const width = side === "top" || side === "bottom" ? 600 : share * (pair === "column" ? 12 : 6);
    const figures = [
      { file: data.image_1, caption: data.image_1_caption, preset: "first_of_two" },
      { file: data.image_2, caption: data.image_2_caption, preset: "second_of_two" },
    ] as const;
    return (
      <div class="split" data-side={side} data-share={share}>
        <Words data={data} page={page} />
        <div class="pictures" data-pair={pair}>
          {figures.map(
            ({ file, caption, preset }) =>
              file && (
                <figure>
                  <Picture
                    page={page}
                    file={file}
                    preset={preset}
                    ratio={data.image_aspect}
                    width={width}
                    eager={first}
                  />
                  {caption && <figcaption>{caption}</figcaption>}
                </figure>
              ),
          )}
        </div>
      </div>
    );
  },
  describe: ({ content, image_1, image_2 }, page) => article(page, content, image_1, image_2),
});
