import decode from "heic-decode";
import { serveTasks } from "@/lib/platform/thread-pool";

export const heicTasks = { decode: (buffer: Uint8Array) => decode({ buffer }) };

serveTasks(heicTasks);
