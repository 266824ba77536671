CREATE TABLE "notifications" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "user_id" TEXT COLLATE "C" NOT NULL,
    "key" TEXT,
    "notice" JSONB NOT NULL,
    "delivered_at" TIMESTAMPTZ(3),
    "read_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "notifications_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "notifications_workspace_id_user_id_key_key" ON "notifications"("workspace_id", "user_id", "key");

CALL protect_tenant_table('notifications');

-- An inbox goes with its member.
ALTER TABLE notifications ADD CONSTRAINT notifications_member_sql
  FOREIGN KEY (workspace_id, user_id) REFERENCES members (workspace_id, user_id) ON DELETE CASCADE ON UPDATE CASCADE;
