import { customBlockViews } from "../custom";
import type { BlockView } from "../render/view";
import { calendarView } from "./calendar";
import { carouselView } from "./carousel";
import { faqsView } from "./faqs";
import { galleryView } from "./gallery";
import { heroView } from "./hero";
import { imageView } from "./image";
import { recordsView } from "./records";
import { textView, textWithImageView, textWithTwoImagesView } from "./text";
import { videoView } from "./video";

const views = [
  heroView,
  textView,
  textWithImageView,
  textWithTwoImagesView,
  imageView,
  videoView,
  galleryView,
  carouselView,
  faqsView,
  recordsView,
  calendarView,
  ...customBlockViews,
];

/** By block type. */
export const blockViews = new Map<string, BlockView>(views.map((view) => [view.block.type, view]));
