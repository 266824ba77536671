/** @jsxImportSource preact */
import { galleryBlock } from "@/lib/modules/blocks/schema";
import { Heading } from "../render/parts";
import { Picture, Zoom } from "../render/picture";
import { defineView } from "../render/view";
import { imageUrls } from "./text";

export const galleryView = defineView({
  block: galleryBlock,
  Component({ data, page }) {
    const { images, auto_rows } = data;
    const [columns, size] = [Number(data.columns), Number(data.per_page)];
    const batches = Array.from({ length: Math.ceil(images.length / size) }, (_, at) =>
      images.slice(at * size, (at + 1) * size),
    );
    if (batches.length > 1) page.enhancements.add("script");
    return (
      <div class="gallery" data-columns={columns} data-gap={data.gap} data-flow={auto_rows ? "natural" : "even"}>
        <Heading title={data.title} />
        {batches.map((batch) => {
          // The pictures of a short last row share its width.
          const short = auto_rows ? 0 : batch.length % columns;
          return (
            <ul>
              {batch.map((file, index) => (
                <li>
                  <Zoom page={page} file={file} enabled={data.lightbox}>
                    <Picture
                      page={page}
                      file={file}
                      preset="gallery"
                      width={1200 / (index < batch.length - short ? columns : short)}
                    />
                  </Zoom>
                </li>
              ))}
            </ul>
          );
        })}
        {batches.length > 1 && (
          <button type="button" class="button" data-style="secondary" data-more hidden>
            {page.t("show_more")}
          </button>
        )}
      </div>
    );
  },
  describe: ({ images }, page) => ({ images: imageUrls(page, images) }),
});
