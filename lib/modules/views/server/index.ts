import type { ServerModule } from "@/lib/platform/server-module";
import { getListSetup, rememberArrangement } from "./arrangements";
import { getGridDefaults, setGridDefaults } from "./grid-defaults";
import { deleteView, saveView } from "./saved-views";

export { forgetViews } from "./arrangements";
export { deleteView, getGridDefaults, getListSetup, rememberArrangement, saveView, setGridDefaults };

export const viewsModule: ServerModule = {
  operations: [getListSetup, rememberArrangement, saveView, deleteView, getGridDefaults, setGridDefaults],
};
