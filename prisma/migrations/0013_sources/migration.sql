CREATE TABLE "sources" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "name" TEXT NOT NULL,
    "collection_id" TEXT COLLATE "C" NOT NULL,
    "url" TEXT NOT NULL,
    "definition" JSONB NOT NULL,
    "secret" TEXT,
    "url_secrets" TEXT,
    "every_minutes" INTEGER,
    "next_sync_at" TIMESTAMPTZ(3),
    "synced_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "sources_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "source_links" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "source_id" TEXT COLLATE "C" NOT NULL,
    "collection_id" TEXT COLLATE "C" NOT NULL,
    "remote_id" TEXT COLLATE "C" NOT NULL,
    "nested" BOOLEAN NOT NULL,
    "record_id" TEXT COLLATE "C" NOT NULL,
    "archived" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "source_links_pkey" PRIMARY KEY ("collection_id","remote_id","source_id","nested")
);

CREATE TABLE "source_erasures" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "source_id" TEXT COLLATE "C" NOT NULL,
    "collection_id" TEXT COLLATE "C" NOT NULL,
    "digest" TEXT NOT NULL,

    CONSTRAINT "source_erasures_pkey" PRIMARY KEY ("source_id","collection_id","digest")
);

CREATE TABLE "syncs" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "source_id" TEXT COLLATE "C" NOT NULL,
    "status" TEXT NOT NULL DEFAULT 'pending',
    "phase" TEXT NOT NULL DEFAULT 'fetching',
    "step" INTEGER NOT NULL DEFAULT 0,
    "checkpoint" JSONB NOT NULL DEFAULT '{}',
    "scheduled" BOOLEAN NOT NULL DEFAULT false,
    "allow_empty" BOOLEAN NOT NULL DEFAULT false,
    "pages" INTEGER NOT NULL DEFAULT 0,
    "fetched" INTEGER NOT NULL DEFAULT 0,
    "total" INTEGER,
    "created" INTEGER NOT NULL DEFAULT 0,
    "updated" INTEGER NOT NULL DEFAULT 0,
    "unchanged" INTEGER NOT NULL DEFAULT 0,
    "rejected" INTEGER NOT NULL DEFAULT 0,
    "duplicates" INTEGER NOT NULL DEFAULT 0,
    "archived" INTEGER NOT NULL DEFAULT 0,
    "restored" INTEGER NOT NULL DEFAULT 0,
    "erased" INTEGER NOT NULL DEFAULT 0,
    "issue_count" INTEGER NOT NULL DEFAULT 0,
    "error" JSONB,
    "retry_at" TIMESTAMPTZ(3),
    "actor_name" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "fetched_at" TIMESTAMPTZ(3),
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "syncs_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "sync_rows" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "sync_id" TEXT COLLATE "C" NOT NULL,
    "remote_id" TEXT COLLATE "C" NOT NULL,
    "position" INTEGER NOT NULL,
    "values" TEXT,

    CONSTRAINT "sync_rows_pkey" PRIMARY KEY ("remote_id","sync_id")
);

CREATE TABLE "sync_issues" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "sync_id" TEXT COLLATE "C" NOT NULL,
    "row" INTEGER,
    "field_id" TEXT COLLATE "C",
    "record_id" TEXT COLLATE "C",
    "rejected" BOOLEAN NOT NULL,
    "message" JSONB NOT NULL,

    CONSTRAINT "sync_issues_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "synced_fields" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "collection_id" TEXT COLLATE "C" NOT NULL,
    "field_id" TEXT COLLATE "C" NOT NULL,
    "source_id" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "synced_fields_pkey" PRIMARY KEY ("collection_id","field_id","source_id")
);

CREATE INDEX "sources_workspace_id_collection_id_idx" ON "sources"("workspace_id", "collection_id");

CREATE UNIQUE INDEX "sources_workspace_id_id_key" ON "sources"("workspace_id", "id");

CREATE INDEX "source_links_record_id_idx" ON "source_links"("record_id");

CREATE INDEX "syncs_workspace_id_source_id_created_at_idx" ON "syncs"("workspace_id", "source_id", "created_at");

CREATE UNIQUE INDEX "syncs_workspace_id_id_key" ON "syncs"("workspace_id", "id");

CREATE INDEX "sync_rows_sync_id_position_idx" ON "sync_rows"("sync_id", "position");

CREATE INDEX "sync_issues_workspace_id_sync_id_idx" ON "sync_issues"("workspace_id", "sync_id");

CREATE INDEX "sync_issues_record_id_idx" ON "sync_issues"("record_id");

ALTER TABLE "source_links" ADD CONSTRAINT "source_links_workspace_id_source_id_fkey" FOREIGN KEY ("workspace_id", "source_id") REFERENCES "sources"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "source_erasures" ADD CONSTRAINT "source_erasures_workspace_id_source_id_fkey" FOREIGN KEY ("workspace_id", "source_id") REFERENCES "sources"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "syncs" ADD CONSTRAINT "syncs_workspace_id_source_id_fkey" FOREIGN KEY ("workspace_id", "source_id") REFERENCES "sources"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "sync_rows" ADD CONSTRAINT "sync_rows_workspace_id_sync_id_fkey" FOREIGN KEY ("workspace_id", "sync_id") REFERENCES "syncs"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "sync_issues" ADD CONSTRAINT "sync_issues_workspace_id_sync_id_fkey" FOREIGN KEY ("workspace_id", "sync_id") REFERENCES "syncs"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;
CALL protect_tenant_table('sources');
CALL protect_tenant_table('source_links');
CALL protect_tenant_table('source_erasures');
CALL protect_tenant_table('syncs');
CALL protect_tenant_table('sync_rows');
CALL protect_tenant_table('sync_issues');
CALL protect_tenant_table('synced_fields');

-- A source goes with its collection, and what names a record goes when the record is erased.
ALTER TABLE "sources" ADD CONSTRAINT "sources_collection_sql" FOREIGN KEY ("workspace_id", "collection_id") REFERENCES "collections" ("workspace_id", "id") ON DELETE CASCADE;
ALTER TABLE "source_links" ADD CONSTRAINT "source_links_record_sql" FOREIGN KEY ("record_id", "workspace_id") REFERENCES "records" ("id", "workspace_id") ON DELETE CASCADE;
ALTER TABLE "source_erasures" ADD CONSTRAINT "source_erasures_collection_sql" FOREIGN KEY ("workspace_id", "collection_id") REFERENCES "collections" ("workspace_id", "id") ON DELETE CASCADE;
ALTER TABLE "sync_issues" ADD CONSTRAINT "sync_issues_record_sql" FOREIGN KEY ("record_id", "workspace_id") REFERENCES "records" ("id", "workspace_id") ON DELETE CASCADE;
ALTER TABLE "synced_fields" ADD CONSTRAINT "synced_fields_source_sql" FOREIGN KEY ("workspace_id", "source_id") REFERENCES "sources" ("workspace_id", "id") ON DELETE CASCADE;
ALTER TABLE "synced_fields" ADD CONSTRAINT "synced_fields_collection_sql" FOREIGN KEY ("workspace_id", "collection_id") REFERENCES "collections" ("workspace_id", "id") ON DELETE CASCADE;

CREATE UNIQUE INDEX "syncs_one_running_sql" ON "syncs" ("source_id") WHERE "status" IN ('pending', 'processing');

CREATE FUNCTION remote_id_digest(source_id text, remote_id text) RETURNS text LANGUAGE sql STABLE
RETURN encode(sha256(convert_to(source_id || ' ' || remote_id, 'UTF8')), 'hex');

-- A link goes only with its record, its source or its workspace. Of those, the first is an erasure to remember.
CREATE FUNCTION remember_erasure() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO source_erasures (workspace_id, source_id, collection_id, digest)
  SELECT link.workspace_id, link.source_id, link.collection_id, remote_id_digest(link.source_id, link.remote_id)
  FROM gone link
  WHERE NOT link.archived
    AND EXISTS (SELECT FROM sources WHERE id = link.source_id)
    AND EXISTS (SELECT FROM collections WHERE id = link.collection_id)
    AND EXISTS (SELECT FROM workspaces WHERE id = link.workspace_id)
  ON CONFLICT DO NOTHING;
  RETURN NULL;
END $$;

CREATE TRIGGER remember_erasure AFTER DELETE ON "source_links" REFERENCING OLD TABLE AS gone
FOR EACH STATEMENT EXECUTE FUNCTION remember_erasure();
