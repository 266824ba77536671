import { Prisma } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { permissions } from "../manifest";
import { fileSchema, updateFileSchema } from "../schema";
import { presentFile, requireFile, type StoredFile, toStoredFile } from "./stored-file";

function logged({ name, alt, crop, focal_point, audience }: StoredFile): object {
  return audience ? { crop, focal_point } : { name, alt, crop, focal_point };
}

export const updateFile = defineOperation({
  name: "files.update",
  summary: "Rename a file, or set an image's alt text, crop or focal point. The original is kept.",
  permission: permissions.write,
  route: { method: "PATCH", path: "/files/{id}" },
  input: updateFileSchema,
  output: fileSchema,
  async run(context, { id, name, alt, crop, focal_point }) {
    const before = await requireFile(context, id, crop || focal_point ? "image" : undefined);
    const data = {
      name,
      alt: alt === null ? Prisma.DbNull : alt,
      crop: crop === null ? Prisma.DbNull : crop,
      focal_x: focal_point?.x,
      focal_y: focal_point?.y,
    };
    const after = toStoredFile(await context.db.file.update({ where: { id }, data }));
    context.audit({ target_id: id, before: logged(before), after: logged(after) });
    return presentFile(after, context.actor);
  },
});
