import { z } from "zod";
import { defineSettings } from "@/lib/platform/env";

const WHOLE_SECONDS = "must be a whole number of seconds, or 0 to keep nothing";

export const shortcodeSettings = defineSettings(
  "shortcodes",
  z.object({
    SHORTCODE_CACHE_SECONDS: z.coerce.number(WHOLE_SECONDS).int(WHOLE_SECONDS).min(0, WHOLE_SECONDS).default(600),
  }),
);
