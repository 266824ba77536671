import { openInstance } from "../process/instance";

export async function migrate(): Promise<void> {
  const applied = await openInstance();
  console.log(applied.length ? `Applied ${applied.join(", ")}.` : "The database is up to date.");
}
