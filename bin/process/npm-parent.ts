import { readFileSync } from "node:fs";

function parentOf(pid: number): string | undefined {
  try {
    return /^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1];
  } catch {
    return undefined;
  }
}

/** npm runs a script through a shell, which passes on no signal, so killing npm would leave the server running. */
export function whenNpmIsGone(callback: () => void): void {
  if (!["start", "dev", "tungsten", "npx"].includes(process.env.npm_lifecycle_event ?? "")) return;
  const { ppid } = process;
  const throughShell = parentOf(ppid) && readFileSync(`/proc/${ppid}/cmdline`, "utf8").includes("sh\0-c\0");
  const lineage = (): string => `${process.ppid} ${throughShell && parentOf(ppid)}`;
  const atStart = lineage();
  setInterval(() => lineage() !== atStart && callback(), 250).unref();
}
