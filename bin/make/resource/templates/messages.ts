import { codeName } from "@/lib/core/code-name";
import type { Column } from "@/lib/modules/architect/schema";
import { placesOf, type Resource } from "../resource";
import { type Files, literal, when, wordsOf } from "./code";

/** An option's value may be any text, and a catalogue's key may not. */
export function optionKeys({ options = [] }: Column): { value: string; label: string; key: string }[] {
  const keys = options.map(({ value }) => codeName(value).snake);
  return options.map((option, index) => {
    const key = keys[index] ?? "";
    const usable = /^[a-z]/.test(key) && keys.indexOf(key) === index;
    return { ...option, key: usable ? key : `option-${index + 1}` };
  });
}

function catalogueOf(resource: Resource): object {
  const { key, a, one, many } = wordsOf(resource);
  const { label, singularLabel, columns, blueprint } = resource;
  const soft = blueprint.soft_deletes;
  const inPlural = (text: string): string => text.replace(/['#]/g, (sign) => (sign === "#" ? "'#'" : "''"));
  const counted = `{count, plural, one {# ${inPlural(one)}} other {# ${inPlural(many)}}}`;
  const selects = columns.filter(({ type }) => type === "select");
  const optionsOf = (column: Column): object =>
    Object.fromEntries(optionKeys(column).map((option) => [option.key, option.label]));
  const removes = soft ? "Move to the trash" : "Delete";

  return {
    title: label,
    one: singularLabel,
    new: `New ${one}`,
    create: `Add ${one}`,
    created: `${singularLabel} added`,
    edit: "Edit",
    edit_title: `Edit ${one}`,
    saved: "Changes saved",
    empty: { title: `No ${many} yet`, body: "Add the first, and it will be listed here." },
    fields: {
      ...Object.fromEntries(columns.map((column) => [column.name, column.label])),
      created_at: "Added",
      updated_at: "Last changed",
    },
    ...(selects.length && { options: Object.fromEntries(selects.map((column) => [column.name, optionsOf(column)])) }),
    delete: {
      label: removes,
      title: soft ? `Move ${counted} to the trash?` : `Delete ${counted}?`,
      body: soft ? "What is in the trash can be restored." : "This cannot be undone.",
      done: soft ? "Moved to the trash" : "Deleted",
    },
    ...(soft && {
      trash: { title: "Trash", empty: "The trash is empty" },
      restore: { label: "Restore", done: "Restored" },
      erase: { label: "Erase", title: `Erase ${counted} for good?`, body: "This cannot be undone.", done: "Erased" },
    }),
    permissions: {
      read: `See and export ${many}`,
      write: `Add and change ${many}`,
      delete: soft ? `Move ${many} to the trash and back` : `Delete ${many}`,
      ...(soft && { erase: `Erase ${many} for good` }),
    },
    errors: {
      not_found: `That ${one} does not exist. It may have been deleted.`,
      changed_meanwhile: `Someone else has changed this ${one} since you opened it.`,
    },
    audit_actions: {
      [key]: {
        create: `Added ${a}`,
        update: `Changed ${a}`,
        delete: soft ? `Moved ${a} to the trash` : `Deleted ${a}`,
        delete_selected: soft ? `Moved ${many} to the trash` : `Deleted ${many}`,
        ...(soft && { restore_selected: `Restored ${many}`, erase_selected: `Erased ${many}` }),
        export: `Exported ${many}`,
      },
    },
  };
}

/** The resource's words: its catalogue, and its page in the handbook. */
export function messages(resource: Resource): Files {
  const { path, one, many } = wordsOf(resource);
  const places = placesOf(resource);
  const soft = resource.blueprint.soft_deletes;
  return {
    [places.messages]: JSON.stringify(catalogueOf(resource), null, 2),
    [places.handbook]: `---
title: ${literal(resource.label)}
icon: ${resource.icon}
screens: [${path}]
---

Open [${resource.label.replace(/[[\]]/g, "\\$&")}](${path}) to find, sort and export ${many}. Choose **New ${one}** to add one, or open one and choose **Edit**.

## Remove ${many}

Tick them in the list and choose **${soft ? "Move to the trash" : "Delete"}**. ${when(soft, "In the **Trash** you can restore them, or erase them for good.") || "This cannot be undone."}
`,
  };
}
