CREATE TABLE "imports" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "status" TEXT NOT NULL DEFAULT 'draft',
    "file_name" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "collection_id" TEXT COLLATE "C",
    "collection_key" TEXT NOT NULL DEFAULT '',
    "collection_name" TEXT NOT NULL DEFAULT '',
    "plan" JSONB,
    "notes" JSONB NOT NULL DEFAULT '[]',
    "tallies" JSONB NOT NULL DEFAULT '{}',
    "total" INTEGER NOT NULL DEFAULT 0,
    "last_row" INTEGER NOT NULL DEFAULT 0,
    "created" INTEGER NOT NULL DEFAULT 0,
    "updated" INTEGER NOT NULL DEFAULT 0,
    "unchanged" INTEGER NOT NULL DEFAULT 0,
    "rejected" INTEGER NOT NULL DEFAULT 0,
    "photos" INTEGER NOT NULL DEFAULT 0,
    "error" JSONB,
    "undo_status" TEXT,
    "undo_trashed" INTEGER NOT NULL DEFAULT 0,
    "undo_restored" INTEGER NOT NULL DEFAULT 0,
    "undo_kept" INTEGER NOT NULL DEFAULT 0,
    "keeps_rows" BOOLEAN NOT NULL DEFAULT true,
    "actor_id" TEXT COLLATE "C" NOT NULL,
    "actor_name" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "imports_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "import_uploads" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "import_id" TEXT COLLATE "C" NOT NULL,
    "name" TEXT NOT NULL,
    "size" DOUBLE PRECISION NOT NULL,
    "is_zip" BOOLEAN NOT NULL,

    CONSTRAINT "import_uploads_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "import_issues" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "import_id" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT NOT NULL,
    "row" INTEGER,
    "column" TEXT,
    "message" JSONB NOT NULL,
    "cells" JSONB,
    "record_id" TEXT COLLATE "C",
    "file_id" TEXT COLLATE "C",
    "replaces" JSONB,

    CONSTRAINT "import_issues_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "import_rows" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "import_id" TEXT COLLATE "C" NOT NULL,
    "record_id" TEXT COLLATE "C" NOT NULL,
    "row" INTEGER NOT NULL,

    CONSTRAINT "import_rows_pkey" PRIMARY KEY ("workspace_id","import_id","record_id")
);

CREATE TABLE "import_creations" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "import_id" TEXT COLLATE "C" NOT NULL,
    "first_id" TEXT COLLATE "C" NOT NULL,
    "rows" JSONB NOT NULL,

    CONSTRAINT "import_creations_pkey" PRIMARY KEY ("workspace_id","import_id","first_id")
);

CREATE UNIQUE INDEX "imports_workspace_id_id_key" ON "imports"("workspace_id", "id");

CREATE INDEX "import_uploads_workspace_id_import_id_idx" ON "import_uploads"("workspace_id", "import_id");

CREATE INDEX "import_issues_workspace_id_import_id_kind_id_idx" ON "import_issues"("workspace_id", "import_id", "kind", "id");

CREATE INDEX "import_issues_workspace_id_record_id_idx" ON "import_issues"("workspace_id", "record_id");

ALTER TABLE "import_uploads" ADD CONSTRAINT "import_uploads_workspace_id_import_id_fkey" FOREIGN KEY ("workspace_id", "import_id") REFERENCES "imports"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "import_issues" ADD CONSTRAINT "import_issues_workspace_id_import_id_fkey" FOREIGN KEY ("workspace_id", "import_id") REFERENCES "imports"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "import_creations" ADD CONSTRAINT "import_creations_workspace_id_import_id_fkey" FOREIGN KEY ("workspace_id", "import_id") REFERENCES "imports"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "import_rows" ADD CONSTRAINT "import_rows_workspace_id_import_id_fkey" FOREIGN KEY ("workspace_id", "import_id") REFERENCES "imports"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;
CALL protect_tenant_table('imports');
CALL protect_tenant_table('import_uploads');
CALL protect_tenant_table('import_issues');
CALL protect_tenant_table('import_rows');
CALL protect_tenant_table('import_creations');

-- Erasing a person erases what reports say about them.
ALTER TABLE "import_issues" ADD CONSTRAINT "import_issues_record_sql" FOREIGN KEY ("record_id", "workspace_id") REFERENCES "records" ("id", "workspace_id") ON DELETE CASCADE;
