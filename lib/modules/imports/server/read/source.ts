import { type AppError, invalidField } from "@/lib/core/errors";
import { type MessageKey, type MessageValues, msg } from "@/lib/core/messages";

/** A workbook knows what its cells are; in CSV every cell is a string. `text` is what a text field gets. */
export type SourceCell =
  | string
  | { kind: "number"; text: string; value: number; /** Formatted as an ID, such as `00000`. */ coded: boolean }
  | { kind: "boolean"; text: string; value: boolean }
  | { kind: "date"; text: string }
  | { kind: "error"; text: string };

export interface SourceRow {
  /** As a spreadsheet shows it: from 1, counting blank rows and the header. */
  number: number;
  cells: SourceCell[];
}

/** Reads the file from its start each time, a few hundred rows at once. */
export type RowReader = () => AsyncIterable<SourceRow[]>;

export function textOf(cell: SourceCell | undefined): string {
  return typeof cell === "object" ? cell.text : (cell ?? "");
}

/** Drops white space and the invisible marks that pasting leaves at the edges. */
export function trimCell(text: string): string {
  if (!text.includes("\u200B")) return text.trim();
  const isContent = (character: string): boolean => !/[\s\u200B]/.test(character);
  const characters = text.split("");
  return text.slice(characters.findIndex(isContent), characters.findLastIndex(isContent) + 1);
}

export function unreadable(key: MessageKey, values?: MessageValues): AppError {
  return invalidField("file", msg(key, values));
}
