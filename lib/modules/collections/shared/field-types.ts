import type { FieldType } from "./field";
import { blocks } from "./types/blocks";
import { boolean, multiSelect, select } from "./types/choice";
import type { FieldTypeDefinition } from "./types/definition";
import { json } from "./types/json";
import { autoNumber, decimal, integer } from "./types/number";
import { image, relation } from "./types/reference";
import { email, longText, phone, text, url } from "./types/text";
import { date, datetime } from "./types/time";

export { MAX_LONG_TEXT_LENGTH, MAX_TEXT_LENGTH } from "./types/text";
export { toInstant } from "./types/time";

/** The one registry of field types, for collections, custom fields and whatever else has fields. */
export const fieldTypes: Record<FieldType, FieldTypeDefinition> = {
  text,
  long_text: longText,
  integer,
  decimal,
  boolean,
  date,
  datetime,
  select,
  multi_select: multiSelect,
  email,
  phone,
  url,
  image,
  json,
  auto_number: autoNumber,
  relation,
  blocks,
};
