CREATE TABLE "files" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "name" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "type" TEXT,
    "size" INTEGER NOT NULL DEFAULT 0,
    "sha256" TEXT,
    "width" INTEGER,
    "height" INTEGER,
    "pages" INTEGER,
    "has_alpha" BOOLEAN NOT NULL DEFAULT false,
    "crop" JSONB,
    "focal_x" DOUBLE PRECISION NOT NULL DEFAULT 0.5,
    "focal_y" DOUBLE PRECISION NOT NULL DEFAULT 0.5,
    "alt" JSONB,
    "audience" JSONB,
    "status" TEXT NOT NULL DEFAULT 'completed',
    "error" JSONB,
    "source_url" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "files_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "file_uses" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "owner_type" TEXT NOT NULL,
    "owner_id" TEXT COLLATE "C" NOT NULL,
    "slot" TEXT NOT NULL,
    "file_id" TEXT COLLATE "C" NOT NULL,
    "label" TEXT NOT NULL,
    "path" TEXT NOT NULL,

    CONSTRAINT "file_uses_pkey" PRIMARY KEY ("workspace_id","owner_id","slot","file_id")
);

CREATE INDEX "files_workspace_id_sha256_idx" ON "files"("workspace_id", "sha256");

CREATE UNIQUE INDEX "files_workspace_id_id_key" ON "files"("workspace_id", "id");

CREATE INDEX "file_uses_workspace_id_file_id_idx" ON "file_uses"("workspace_id", "file_id");

ALTER TABLE "file_uses" ADD CONSTRAINT "file_uses_workspace_id_file_id_fkey" FOREIGN KEY ("workspace_id", "file_id") REFERENCES "files"("workspace_id", "id") ON DELETE NO ACTION ON UPDATE CASCADE;
CALL protect_tenant_table('files');
CALL protect_tenant_table('file_uses');
