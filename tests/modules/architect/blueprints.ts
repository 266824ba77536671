// Between them, every type of id and of column, and each optional part both on and off.

export const writers = {
  table: "writers",
  id_type: "serial",
  seeder: true,
  columns: [
    { name: "name", type: "string" },
    { name: "email", type: "email", unique: true, nullable: true },
    { name: "mentor_id", type: "relation", nullable: true, relation: { table: "writers" } },
  ],
};

export const novels = {
  table: "novels",
  icon: "book-open",
  soft_deletes: true,
  tests: true,
  extra: { team: "Library" },
  columns: [
    { name: "title", type: "string" },
    { name: "isbn", type: "string", unique: true, nullable: true, max_length: 17 },
    { name: "writer_id", type: "relation", relation: { table: "writers", title_column: "name" } },
    { name: "status", type: "select", options: ["draft", "In print", "1.0 'final'"], default: "draft" },
    { name: "pages", type: "integer", nullable: true, index: true },
    { name: "copies_sold", type: "big_integer", default: 0 },
    { name: "price", type: "decimal", default: 9.5 },
    { name: "in_stock", type: "boolean" },
    { name: "published_on", type: "date", nullable: true, default: "2026-03-01" },
    { name: "checked_at", type: "datetime", default: "now" },
    { name: "blurb", type: "text", default: 'It\'s "new" \\ ${soon}' },
    { name: "website", type: "url", nullable: true },
    { name: "facts", type: "json", nullable: true, default: { awards: ["it's won"] } },
    { name: "cover_id", type: "image" },
    { name: "editor_id", type: "member" },
    { name: "reader_id", type: "record", collection: "قرّاء" },
  ],
};

/** No text to name a row by, a name that is its own singular, and index names too long for PostgreSQL. */
export const series = {
  table: "novels_on_loan_in_series",
  id_type: "uuid",
  factory: false,
  columns: [
    { name: "novel_that_was_lent_out_id", type: "relation", relation: { table: "novels" } },
    { name: "due_on", type: "date" },
    { name: "terms", type: "json" },
    { name: "state", type: "select", nullable: true, options: ["out", "back"] },
  ],
};

/** A copy with some columns changed, by name: null removes one, and an unknown name adds one. */
export function changed(blueprint, changes) {
  const added = Object.keys(changes).filter((name) => !blueprint.columns.some((column) => column.name === name));
  const columns = [...blueprint.columns, ...added.map((name) => ({ name }))].flatMap((column) =>
    changes[column.name] === null ? [] : { ...column, ...changes[column.name] },
  );
  return { ...blueprint, columns };
}
