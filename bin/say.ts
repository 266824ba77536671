/** Progress and problems go to standard error, so that standard output holds only a command's result. */
export function say(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** One line for the operator's own mistakes and the system's refusals; the whole stack for a bug. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const expected = ["SetupError", "AppError"].includes(error.name) || "syscall" in error;
  return expected ? error.message : (error.stack ?? error.message);
}
