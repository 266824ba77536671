import type { WorkStatus } from "@/lib/core/schemas";
import type { HomeContribution } from "@/lib/platform/server-module";
import { importPermissions } from "../manifest";
import { STARTED } from "./present-import";

export const home: HomeContribution = {
  steps: [
    {
      label: "imports.home.step",
      description: "imports.home.step_description",
      path: "/imports/new",
      permission: importPermissions.run,
      done: async ({ db }, own) =>
        (await db.import.findFirst({ where: { ...own, status: "completed" }, select: { id: true } })) !== null,
    },
  ],
  recent: [
    {
      icon: "upload",
      permission: importPermissions.run,
      async list({ db }, limit) {
        const rows = await db.import.findMany({ where: STARTED, orderBy: { created_at: "desc" }, take: limit });
        return rows.map(({ id, file_name, collection_name, created_at, status }) => ({
          title: file_name,
          subtitle: collection_name,
          path: `/imports/${id}`,
          at: created_at,
          status: status as WorkStatus,
        }));
      },
    },
  ],
};
