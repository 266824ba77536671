import { RE2JS } from "re2js";

const MAX_CACHED = 500;
/** Matching costs the text's length times this at worst. */
const MAX_PROGRAM_SIZE = 2000;

const compiled = new Map<string, RE2JS | null>();

function compile(pattern: string): RE2JS | null {
  try {
    const expression = RE2JS.compile(pattern);
    return expression.programSize() <= MAX_PROGRAM_SIZE ? expression : null;
  } catch {
    return null;
  }
}

/** RE2 never backtracks, so no pattern can hang the server. Null for one that it cannot run. */
export function compilePattern(pattern: string): RE2JS | null {
  if (!compiled.has(pattern)) {
    if (compiled.size >= MAX_CACHED) compiled.clear();
    compiled.set(pattern, compile(pattern));
  }
  return compiled.get(pattern) ?? null;
}
