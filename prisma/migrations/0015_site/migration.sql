CREATE TABLE "pages" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "slug" TEXT NOT NULL,
    "titles" TEXT NOT NULL,
    "draft" JSONB NOT NULL,
    "live" JSONB,
    "scheduled" JSONB,
    "publish_at" TIMESTAMPTZ(3),
    "published_at" TIMESTAMPTZ(3),
    "live_at" TIMESTAMPTZ(3),
    "preview_token" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "pages_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "page_revisions" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "page_id" TEXT COLLATE "C" NOT NULL,
    "action" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "actor_name" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "page_revisions_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "page_redirects" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "slug" TEXT NOT NULL,
    "page_id" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "page_redirects_pkey" PRIMARY KEY ("workspace_id","slug")
);

CREATE TABLE "site_settings" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "settings" JSONB NOT NULL,

    CONSTRAINT "site_settings_pkey" PRIMARY KEY ("workspace_id")
);

CREATE INDEX "pages_publish_at_idx" ON "pages"("publish_at");

CREATE UNIQUE INDEX "pages_workspace_id_id_key" ON "pages"("workspace_id", "id");

CREATE UNIQUE INDEX "pages_workspace_id_slug_key" ON "pages"("workspace_id", "slug");

CREATE UNIQUE INDEX "pages_workspace_id_preview_token_key" ON "pages"("workspace_id", "preview_token");

CREATE INDEX "page_revisions_workspace_id_page_id_id_idx" ON "page_revisions"("workspace_id", "page_id", "id");

CREATE INDEX "page_redirects_workspace_id_page_id_idx" ON "page_redirects"("workspace_id", "page_id");

ALTER TABLE "page_revisions" ADD CONSTRAINT "page_revisions_workspace_id_page_id_fkey" FOREIGN KEY ("workspace_id", "page_id") REFERENCES "pages"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "page_redirects" ADD CONSTRAINT "page_redirects_workspace_id_page_id_fkey" FOREIGN KEY ("workspace_id", "page_id") REFERENCES "pages"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;
CALL protect_tenant_table('pages');
CALL protect_tenant_table('page_revisions');
CALL protect_tenant_table('page_redirects');
CALL protect_tenant_table('site_settings');
