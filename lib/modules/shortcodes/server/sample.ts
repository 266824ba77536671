import type { Actor } from "@/lib/core/actor";
import { localise } from "@/lib/core/localised";
import { msg, translate } from "@/lib/core/messages";
import { findCollection } from "@/lib/modules/collections/server";
import { inWorkspace } from "@/lib/platform/context";
import type { ShortcodeInput } from "../schema";
import { createShortcode } from "./save-shortcode";
import { loadTags } from "./tags";

// Styled in place, so that they look the same in an email. On the site, the variables are its colours.
const NOTICE = `<div style="margin: 1.5em 0; padding: 1em 1.25em; border: 1px solid #8884; border-inline-start: 4px solid var(--fill, #b45309); border-radius: 8px">
  <strong>{{title}}</strong>
  <div>{{content}}</div>
</div>`;

const BUTTON = `<a href="{{url}}" style="display: inline-block; padding: 0.6em 1.2em; border-radius: 8px; background: #1c1917; background: var(--fill, #1c1917); color: #fff; color: var(--on-fill, #fff); font-weight: 600; text-decoration: none">{{content}}</a>`;

const PERSON = `<div style="display: flex; align-items: center; gap: 1em; margin: 1.5em 0">
  <img src="{{db.photo}}" alt="" width="72" height="72" style="width: 72px; height: 72px; margin: 0; border-radius: 50%; object-fit: cover">
  <div>
    <strong>{{db.name}}</strong><br>
    {{db.title}}<br>
    <a href="mailto:{{db.email}}">{{db.email}}</a>
  </div>
</div>`;

export function loadSample(actor: Actor): Promise<void> {
  const words = (key: "notice" | "button" | "person" | "notice_title") =>
    translate(msg(`shortcodes.sample.${key}`), actor.workspace.locales[0]);
  const samples: ShortcodeInput[] = [
    {
      tag: "notice",
      label: words("notice"),
      attributes: [{ name: "title", default: words("notice_title") }],
      template: NOTICE,
    },
    {
      tag: "button",
      label: words("button"),
      attributes: [{ name: "url", default: "https://example.com" }],
      template: BUTTON,
    },
  ];
  const person: ShortcodeInput = {
    tag: "person",
    label: words("person"),
    attributes: [{ name: "id", default: "00201" }],
    template: PERSON,
    source: { collection: "people", field: "staff_id", attribute: "id" },
  };

  return inWorkspace(actor, async (context) => {
    const people = await findCollection(context, "people");
    // A sample page must not put real people on show.
    const invented =
      localise(people?.description).startsWith("Sample data") && people?.fields.some(({ key }) => key === "staff_id");
    const taken = await loadTags(context);
    for (const sample of invented ? [...samples, person] : samples) {
      if (!taken.has(sample.tag)) await createShortcode.within(context, sample);
    }
  });
}
