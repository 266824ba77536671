CREATE TABLE "connect_installations" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "client_id" TEXT COLLATE "C",
    "client_for" TEXT,
    "state_hash" TEXT,
    "state_user_id" TEXT COLLATE "C",
    "state_expires_at" TIMESTAMPTZ(3),
    "code_verifier" TEXT,
    "refresh_token" TEXT,
    "signing_key" TEXT,
    "servers" TEXT,
    "app_url" TEXT,
    "public_url" TEXT,
    "grants" JSONB NOT NULL DEFAULT '{"version": 1, "resources": []}',
    "declined" JSONB NOT NULL DEFAULT '{}',
    "remote_id" TEXT COLLATE "C",
    "account_email" TEXT,
    "connected_by_id" TEXT COLLATE "C",
    "embed_enabled" BOOLEAN NOT NULL DEFAULT false,
    "embed_status" TEXT,
    "connected_at" TIMESTAMPTZ(3),
    "synced_at" TIMESTAMPTZ(3),
    "synced_digest" TEXT,
    "sync_error" JSONB,
    "leased_until" TIMESTAMPTZ(3),

    CONSTRAINT "connect_installations_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "connect_nonces" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "nonce" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "connect_nonces_pkey" PRIMARY KEY ("workspace_id","nonce")
);

CREATE TABLE "support_widgets" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "options" JSONB NOT NULL,
    "api_key" TEXT,
    "signing_secret" TEXT,
    "revision" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "support_widgets_pkey" PRIMARY KEY ("workspace_id")
);

CREATE UNIQUE INDEX "connect_installations_workspace_id_key" ON "connect_installations"("workspace_id");

CREATE UNIQUE INDEX "connect_installations_state_hash_key" ON "connect_installations"("state_hash");
CALL protect_tenant_table('connect_installations');
CALL protect_tenant_table('connect_nonces');
CALL protect_tenant_table('support_widgets');
