CREATE TABLE "moved_records" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "record_id" TEXT COLLATE "C" NOT NULL,
    "resource" TEXT NOT NULL,
    "row_id" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "moved_records_pkey" PRIMARY KEY ("workspace_id", "record_id", "resource")
);

ALTER TABLE moved_records ADD CONSTRAINT moved_records_record_sql FOREIGN KEY (record_id, workspace_id)
  REFERENCES records (id, workspace_id) ON DELETE CASCADE;

CALL protect_tenant_table('moved_records');
