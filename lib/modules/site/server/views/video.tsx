/** @jsxImportSource preact */
import type { VNode } from "preact";
import { type Video, videoBlock } from "@/lib/modules/blocks/schema";
import { Glyph, Heading } from "../render/parts";
import { FULL_SIZE, Picture } from "../render/picture";
import { defineView, type ViewProps } from "../render/view";
import { DRAWN_WIDTHS } from "./image";
import { imageUrls } from "./text";

const PROVIDERS = { youtube: "YouTube", vimeo: "Vimeo" };

function playerUrl({ provider, src }: Video, muted: boolean): string {
  const url = new URL(src);
  url.searchParams.set("autoplay", "1");
  if (muted) url.searchParams.set(provider === "youtube" ? "mute" : "muted", "1");
  return url.href;
}

function Player({
  data,
  page,
  video,
}: Pick<ViewProps<typeof videoBlock.fields>, "data" | "page"> & { video: Video }): VNode {
  const { poster, autoplay } = data;
  // No browser starts a video by itself with the sound on.
  const muted = data.muted || autoplay;
  const title = data.title || page.t("video");
  if (video.provider === "file") {
    page.policy.allow("media", video.src.startsWith("/") ? "'self'" : new URL(video.src).origin);
    const cover = poster ? page.imageUrl(poster, FULL_SIZE) : undefined;
    return (
      <video
        src={video.src}
        poster={cover}
        aria-label={title}
        preload="metadata"
        controls
        playsinline
        {...{ autoplay, muted }}
      />
    );
  }
  page.policy.allow("frame", new URL(video.src).origin);
  const src = playerUrl(video, muted);
  if (autoplay && !page.place.editing) {
    return (
      <iframe
        src={src}
        title={title}
        allow="autoplay; fullscreen; picture-in-picture"
        referrerpolicy="strict-origin-when-cross-origin"
      />
    );
  }
  // Nothing is asked of the provider until the visitor presses play. Without a script, this leads to the video's own page.
  page.enhancements.add("script");
  return (
    <a class="consent" href={video.page} data-player={src} data-title={title}>
      {poster && (
        <Picture
          page={page}
          file={poster}
          preset="image"
          ratio={data.aspect_ratio}
          width={DRAWN_WIDTHS[data.max_width]}
        />
      )}
      <span class="play">
        <Glyph name="play" />
      </span>
      <span class="notice">{page.t("play_from", { provider: PROVIDERS[video.provider] })}</span>
    </a>
  );
}

export const videoView = defineView({
  block: videoBlock,
  Component: ({ data, page }) => (
    <div class="measure" data-max={data.max_width}>
      <Heading title={data.title} subtitle={data.subtitle} />
      <figure>
        <div class="player" data-ratio={data.aspect_ratio}>
          {data.video_url && <Player data={data} page={page} video={data.video_url} />}
        </div>
        {data.description && <figcaption class="lines">{data.description}</figcaption>}
      </figure>
    </div>
  ),
  describe({ video_url: video, title, description, subtitle, poster }, page) {
    if (!video) return {};
    const youTubeId = video.provider === "youtube" && new URL(video.page).searchParams.get("v");
    const [thumbnail_url = youTubeId ? `https://i.ytimg.com/vi/${youTubeId}/hqdefault.jpg` : undefined] = imageUrls(
      page,
      [poster],
    );
    const address = video.provider === "file" ? { content_url: video.page } : { embed_url: video.src };
    return { videos: [{ name: title, description: description || subtitle, thumbnail_url, ...address }] };
  },
});
