import { type MessageKey, msg, translate } from "@/lib/core/messages";
import type { CollectionInput } from "./collection";
import type { FieldInput } from "./field";
import { SUGGESTED_PRIVACY } from "./privacy";

type Word = MessageKey extends infer Key
  ? Key extends `collections.starters.words.${infer Name}`
    ? Name
    : never
  : never;

/** Blueprints to begin from, worded in the locale. Each is valid input for creating a collection. */
export function starters(locale: string): CollectionInput[] {
  const word = (name: Word) => translate(msg(`collections.starters.words.${name}`), locale);
  const field = (key: Word, type: string, rest: Partial<FieldInput> = {}): FieldInput => ({
    key,
    label: word(key),
    type,
    ...rest,
  });
  const choices = (...names: Word[]) => names.map((value) => ({ value, label: word(value) }));
  const starter = (key: "students" | "staff" | "members" | "attendees", icon: string, fields: FieldInput[]) => ({
    key,
    name: word(key),
    description: translate(msg(`collections.starters.${key}`), locale),
    icon,
    fields: [field("name", "text", { required: true }), field("photo", "image"), ...fields],
  });
  const privatePhone = { privacy: { ...SUGGESTED_PRIVACY, mask: "phone" } };

  return [
    starter("students", "graduation-cap", [
      field("student_id", "text", { required: true, unique: true }),
      field("class", "text"),
      field("date_of_birth", "date", { listed: false, privacy: SUGGESTED_PRIVACY }),
      field("guardian", "text", { listed: false }),
      field("guardian_phone", "phone", privatePhone),
    ]),
    starter("staff", "briefcase", [
      field("staff_id", "text", { required: true, unique: true }),
      field("job_title", "text"),
      field("department", "text"),
      field("email", "email", { unique: true }),
      field("phone", "phone", { ...privatePhone, listed: false }),
      field("started_on", "date", { listed: false }),
    ]),
    starter("members", "users", [
      field("member_number", "auto_number", { prefix: "M-", digits: 4 }),
      field("email", "email", { unique: true }),
      field("membership", "select", { options: choices("full", "junior", "honorary"), default: "full" }),
      field("expires_on", "date"),
    ]),
    starter("attendees", "ticket", [
      field("badge_number", "auto_number", { digits: 4 }),
      field("organisation", "text"),
      field("email", "email"),
      field("ticket", "select", { options: choices("attendee", "speaker", "crew"), default: "attendee" }),
      field("checked_in", "boolean", { default: false }),
    ]),
  ];
}
