const PART = String.raw`[^\s@<>()[\]\\,;:"\p{C}]`;
const MAILBOX = new RegExp(`^${PART}{1,64}@${PART}{1,255}$`, "u");

/** Exactly one address, with nothing in it that a header or an SMTP command would read as more. */
export function isMailbox(text: string): boolean {
  return text.length <= 254 && MAILBOX.test(text);
}
