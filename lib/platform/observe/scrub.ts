const MOST_CAUSES = 3;

const PRIVATE: [RegExp, string][] = [
  // A URL's host says where the trouble was; the rest can be a password, a token or a code.
  [/\b([a-z][a-z0-9+.-]{1,15}:\/\/)(?:[^\s/@]*@)?([^\s/?#"'`]*)[^\s"'`]*/gi, "$1$2"],
  [/[^\s"'`<>(),;:]{1,64}@[^\s"'`<>(),;:]{1,255}/g, "[address]"],
  // Keys and tokens have capitals, which ids and file names do not.
  [/(?<![\w-])(?=[\w-]*[A-Z])(?=[\w-]*[a-z])[\w-]{40,}/g, "[token]"],
];

/** Text from a library or another system, without what could be a secret or name a person. */
export function scrub(text: string): string {
  return PRIVATE.reduce((clean, [pattern, mark]) => clean.replace(pattern, mark), text.slice(0, 2000));
}

function messageOf(error: Error): string {
  // It is worded for the person, with their own data in it.
  if (error.name === "AppError") return (error as { reason?: { key: string } }).reason?.key ?? "";
  // Prisma prints the whole query, values included, above its last line.
  const message = error.name.startsWith("PrismaClient")
    ? (error.message.trim().split("\n").at(-1) ?? "")
    : error.message;
  // Parsers and PostgreSQL quote the value that they could not read.
  const quotesValue = error instanceof SyntaxError || /invalid input|out of range|malformed|too long/i.test(message);
  return scrub(quotesValue ? message.replace(/["“].*["”]/s, '"…"') : message);
}

/** An error as the log keeps it. Its own properties are left out: a database error's hold the row. */
export function describeForLog(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { message: scrub(String(error)) };
  const { code } = error as { code?: unknown };
  return {
    type: error.name,
    message: messageOf(error),
    ...((typeof code === "string" || typeof code === "number") && { code }),
    stack: error.stack?.match(/^ {4}at .*$/gm)?.join("\n"),
    ...(error.cause !== undefined && depth < MOST_CAUSES && { cause: describeForLog(error.cause, depth + 1) }),
  };
}
