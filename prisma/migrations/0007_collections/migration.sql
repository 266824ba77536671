CREATE TABLE "collections" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "key" TEXT COLLATE "C" NOT NULL,
    "blueprint" JSONB NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "record_count" INTEGER NOT NULL DEFAULT 0,
    "trash_count" INTEGER NOT NULL DEFAULT 0,
    "counters" JSONB NOT NULL DEFAULT '{}',
    "conversion" JSONB,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "collections_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "collection_revisions" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "collection_id" TEXT COLLATE "C" NOT NULL,
    "number" INTEGER NOT NULL,
    "blueprint" JSONB NOT NULL,
    "actor_name" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "collection_revisions_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "records" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "collection_id" TEXT COLLATE "C" NOT NULL,
    "values" JSONB NOT NULL,
    "search" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "creator_id" TEXT COLLATE "C" NOT NULL,
    "creator_name" TEXT NOT NULL,
    "source_id" TEXT COLLATE "C",
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "deleted_at" TIMESTAMPTZ(3),

    CONSTRAINT "records_pkey" PRIMARY KEY ("id","workspace_id")
);

CREATE TABLE "record_values" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "field_id" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "record_id" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "record_values_pkey" PRIMARY KEY ("field_id","key","record_id","workspace_id")
);

CREATE TABLE "record_edits" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "record_id" TEXT COLLATE "C" NOT NULL,
    "version" INTEGER NOT NULL,
    "action" TEXT NOT NULL,
    "before" JSONB NOT NULL,
    "revision" INTEGER NOT NULL,
    "actor_name" TEXT NOT NULL,
    "source_id" TEXT COLLATE "C",
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "record_edits_pkey" PRIMARY KEY ("record_id","version")
);

CREATE TABLE "privacy_settings" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "settings" JSONB NOT NULL,

    CONSTRAINT "privacy_settings_pkey" PRIMARY KEY ("workspace_id")
);

CREATE UNIQUE INDEX "collections_workspace_id_id_key" ON "collections"("workspace_id", "id");

CREATE UNIQUE INDEX "collections_workspace_id_key_key" ON "collections"("workspace_id", "key");

CREATE UNIQUE INDEX "collection_revisions_collection_id_number_key" ON "collection_revisions"("collection_id", "number");

CREATE INDEX "record_values_record_id_idx" ON "record_values"("record_id");

ALTER TABLE "collection_revisions" ADD CONSTRAINT "collection_revisions_workspace_id_collection_id_fkey" FOREIGN KEY ("workspace_id", "collection_id") REFERENCES "collections"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "records" ADD CONSTRAINT "records_workspace_id_collection_id_fkey" FOREIGN KEY ("workspace_id", "collection_id") REFERENCES "collections"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "record_edits" ADD CONSTRAINT "record_edits_record_id_workspace_id_fkey" FOREIGN KEY ("record_id", "workspace_id") REFERENCES "records"("id", "workspace_id") ON DELETE CASCADE ON UPDATE CASCADE;
CALL protect_tenant_table('collections');
CALL protect_tenant_table('collection_revisions');
CALL protect_tenant_table('records');
CALL protect_tenant_table('record_values');
CALL protect_tenant_table('record_edits');
CALL protect_tenant_table('privacy_settings');

-- A foreign key costs a lookup for every row imported. Records go with their collection, and values with their record.
ALTER TABLE records DROP CONSTRAINT records_workspace_sql;
ALTER TABLE record_values DROP CONSTRAINT record_values_workspace_sql;
ALTER TABLE record_edits DROP CONSTRAINT record_edits_workspace_sql;

CREATE FUNCTION unindex_records() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM record_values WHERE record_id = ANY (ARRAY(SELECT id FROM erased));
  RETURN NULL;
END $$;

CREATE TRIGGER unindex_records AFTER DELETE ON records REFERENCING OLD TABLE AS erased
  FOR EACH STATEMENT EXECUTE FUNCTION unindex_records();

-- With the workspace included, the policy is checked without a visit to the table.
CREATE INDEX records_live_sql ON records (collection_id, id) INCLUDE (workspace_id) WHERE deleted_at IS NULL;
CREATE INDEX records_trash_sql ON records (collection_id, id) INCLUDE (workspace_id) WHERE deleted_at IS NOT NULL;
CREATE INDEX records_search_sql ON records USING gin (collection_id, search gin_trgm_ops);
CREATE INDEX records_source_sql ON records (source_id) WHERE source_id IS NOT NULL;
CREATE INDEX record_edits_source_sql ON record_edits (source_id) WHERE source_id IS NOT NULL;

-- Counts read the indexes alone only once a vacuum has seen the rows, so it follows each import.
ALTER TABLE records SET (autovacuum_vacuum_insert_scale_factor = 0.01, autovacuum_vacuum_scale_factor = 0.05);
ALTER TABLE record_values SET (autovacuum_vacuum_insert_scale_factor = 0.01, autovacuum_vacuum_scale_factor = 0.05);

-- LIKE is not leakproof, so under a policy it cannot use the trigram index. This runs as the tables' owner
-- instead, and filters by workspace itself. Only that index can answer the query as it is written.
CREATE FUNCTION search_records(collection text, patterns text[], trashed boolean, most integer) RETURNS SETOF text
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path FROM CURRENT SET enable_seqscan = off AS $$
BEGIN
  RETURN QUERY EXECUTE format(
    'SELECT id FROM records WHERE collection_id = $1 AND workspace_id || '''' = $2 AND num_nonnulls(deleted_at) = $3 %s LIMIT $4',
    (SELECT string_agg(format('AND search LIKE %L', pattern), ' ') FROM unnest(patterns) pattern))
  USING collection, current_workspace(), trashed::int, most;
END $$;

REVOKE EXECUTE ON FUNCTION search_records FROM PUBLIC;
GRANT EXECUTE ON FUNCTION search_records TO pg_database_owner;
