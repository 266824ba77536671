import type { Actor } from "@/lib/core/actor";
import { inWorkspace } from "@/lib/platform/context";
import { defaultText } from "./default-copy";
import { saveEmailTemplate } from "./templates/save-template";
import { findTemplate } from "./templates/stored-template";

const KEY = "open-day";

/** A template only: sample data sends nothing to anyone. */
export async function loadSampleTemplate(actor: Actor): Promise<void> {
  if (await inWorkspace(actor, (context) => findTemplate(context, KEY))) return;
  await saveEmailTemplate.call(actor, {
    key: KEY,
    label: defaultText(({ sample }) => sample.label),
    subject: defaultText(({ sample }) => sample.subject),
    body: defaultText(({ sample }) => sample.body.join("")),
  });
}
