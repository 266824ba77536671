import { SaxesParser } from "saxes";
import { isAppError } from "@/lib/core/errors";
import { MEGABYTE } from "../../shared/limits";
import { unreadable } from "./source";
import type { ZipEntry } from "./zip-archive";

export interface XmlHandlers {
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** Far more than Excel's longest cell, and little enough to hold. */
const MAX_BYTES_BETWEEN_TAGS = 4 * MEGABYTE;

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Feeds a workbook part to the handlers, pausing after each chunk so that the caller can pass on what they made. */
export async function* walkXml(entry: ZipEntry, { open, text, close }: XmlHandlers): AsyncGenerator<void> {
  const parser = new SaxesParser({ position: false });
  const decoder = new TextDecoder();
  let sinceTag = 0;
  parser.on("opentag", (tag) => {
    sinceTag = 0;
    open?.(withoutPrefix(tag.name), tag.attributes as Record<string, string>);
  });
  if (close) parser.on("closetag", (tag) => close(withoutPrefix(tag.name)));
  if (text) parser.on("text", text);
  if (text) parser.on("cdata", text);
  try {
    for await (const chunk of (await entry.open()) as AsyncIterable<Buffer>) {
      if ((sinceTag += chunk.length) > MAX_BYTES_BETWEEN_TAGS) throw unreadable("imports.read.damaged_workbook");
      parser.write(decoder.decode(chunk, { stream: true }));
      yield;
    }
    parser.close();
  } catch (error) {
    throw isAppError(error) ? error : unreadable("imports.read.damaged_workbook");
  }
}

export async function readXml(entry: ZipEntry | undefined, handlers: XmlHandlers): Promise<void> {
  if (!entry) return;
  const walk = walkXml(entry, handlers);
  while (!(await walk.next()).done);
}
