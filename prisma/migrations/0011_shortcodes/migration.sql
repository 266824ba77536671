CREATE TABLE "shortcodes" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "tag" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "attributes" JSONB NOT NULL,
    "template" TEXT NOT NULL,
    "source" JSONB,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "format" INTEGER NOT NULL DEFAULT 1,
    "version" INTEGER NOT NULL DEFAULT 1,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "shortcodes_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "shortcodes_workspace_id_tag_key" ON "shortcodes"("workspace_id", "tag");
CALL protect_tenant_table('shortcodes');
