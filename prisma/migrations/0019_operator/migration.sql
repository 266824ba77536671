ALTER TABLE "jobs" ADD COLUMN "excused" INTEGER NOT NULL DEFAULT 0, ADD COLUMN "waiting_for" TEXT;

ALTER TABLE "workspaces" ADD COLUMN "quotas" JSONB NOT NULL DEFAULT '{}',
  ADD COLUMN "suspended" BOOLEAN NOT NULL DEFAULT false;

-- Every sweep asks which are suspended.
CREATE INDEX workspaces_suspended_sql ON workspaces (id) WHERE suspended;

CREATE TABLE "deferred_removals" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "key" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "deferred_removals_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "deferred_removals_workspace_id_idx" ON "deferred_removals"("workspace_id");

CALL protect_tenant_table('deferred_removals');
