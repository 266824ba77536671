import { serveTasks } from "@/lib/platform/thread-pool";
import { renderTasks } from "./tasks";

serveTasks(renderTasks);
