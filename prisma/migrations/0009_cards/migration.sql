CREATE TABLE "card_templates" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "name" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "collection_id" TEXT COLLATE "C",
    "design" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "archived_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "card_templates_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "card_batches" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "template_id" TEXT COLLATE "C",
    "name" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "collection_id" TEXT COLLATE "C",
    "snapshot" JSONB NOT NULL,
    "options" JSONB NOT NULL,
    "private_fields" TEXT[],
    "status" TEXT NOT NULL DEFAULT 'pending',
    "total_count" INTEGER NOT NULL DEFAULT 0,
    "completed_count" INTEGER NOT NULL DEFAULT 0,
    "failed_count" INTEGER NOT NULL DEFAULT 0,
    "chunk_size" INTEGER NOT NULL DEFAULT 1,
    "first_serial" INTEGER NOT NULL DEFAULT 0,
    "parts" JSONB NOT NULL DEFAULT '[]',
    "files_expire_at" TIMESTAMPTZ(3),
    "files_removed" BOOLEAN NOT NULL DEFAULT false,
    "error" JSONB,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "card_batches_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "card_batch_items" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "batch_id" TEXT COLLATE "C" NOT NULL,
    "position" INTEGER NOT NULL,
    "row_id" TEXT COLLATE "C" NOT NULL,
    "snapshot" JSONB,
    "fingerprint" TEXT NOT NULL,
    "card_id" TEXT COLLATE "C" NOT NULL,
    "token" TEXT NOT NULL,
    "valid_until" TEXT,
    "status" TEXT NOT NULL DEFAULT 'pending',
    "error" JSONB,

    CONSTRAINT "card_batch_items_pkey" PRIMARY KEY ("workspace_id","batch_id","position")
);

CREATE TABLE "issued_cards" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "batch_id" TEXT COLLATE "C" NOT NULL,
    "template_id" TEXT COLLATE "C",
    "row_id" TEXT COLLATE "C" NOT NULL,
    "serial" INTEGER NOT NULL,
    "token" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "valid_until" TEXT,
    "revoked_at" TIMESTAMPTZ(3),
    "revoked_reason" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "issued_cards_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "card_templates_workspace_id_id_key" ON "card_templates"("workspace_id", "id");

CREATE UNIQUE INDEX "card_batches_workspace_id_id_key" ON "card_batches"("workspace_id", "id");

CREATE INDEX "card_batch_items_workspace_id_row_id_idx" ON "card_batch_items"("workspace_id", "row_id");

CREATE UNIQUE INDEX "issued_cards_token_key" ON "issued_cards"("token");

CREATE INDEX "issued_cards_workspace_id_row_id_idx" ON "issued_cards"("workspace_id", "row_id");

CREATE INDEX "issued_cards_workspace_id_batch_id_idx" ON "issued_cards"("workspace_id", "batch_id");

CREATE UNIQUE INDEX "issued_cards_workspace_id_serial_key" ON "issued_cards"("workspace_id", "serial");

ALTER TABLE "card_batch_items" ADD CONSTRAINT "card_batch_items_workspace_id_batch_id_fkey" FOREIGN KEY ("workspace_id", "batch_id") REFERENCES "card_batches"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "issued_cards" ADD CONSTRAINT "issued_cards_workspace_id_batch_id_fkey" FOREIGN KEY ("workspace_id", "batch_id") REFERENCES "card_batches"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;
CALL protect_tenant_table('card_templates');
CALL protect_tenant_table('card_batches');
CALL protect_tenant_table('card_batch_items');
CALL protect_tenant_table('issued_cards');

ALTER TABLE card_templates ADD CONSTRAINT card_templates_collection_sql
  FOREIGN KEY (workspace_id, collection_id) REFERENCES collections (workspace_id, id) ON DELETE CASCADE;
ALTER TABLE card_batches ADD CONSTRAINT card_batches_template_sql
  FOREIGN KEY (workspace_id, template_id) REFERENCES card_templates (workspace_id, id) ON DELETE SET NULL (template_id);
ALTER TABLE issued_cards ADD CONSTRAINT issued_cards_template_sql
  FOREIGN KEY (workspace_id, template_id) REFERENCES card_templates (workspace_id, id) ON DELETE SET NULL (template_id);

-- A template also goes with its collection, and must not keep its files from being deleted.
CREATE FUNCTION release_template_files() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM file_uses WHERE workspace_id = OLD.workspace_id AND owner_id = OLD.id;
  RETURN NULL;
END $$;
CREATE TRIGGER release_template_files AFTER DELETE ON card_templates FOR EACH ROW EXECUTE FUNCTION release_template_files();

-- Erasing a record revokes its cards, drops its copied values, and expires every file that shows it.
-- A member's custom values are a record under the member's id, and clearing those erases nobody.
CREATE FUNCTION erase_card_holders() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE card_batches batch SET files_expire_at = least(batch.files_expire_at, now())
  FROM erased JOIN card_batch_items item ON item.workspace_id = erased.workspace_id AND item.row_id = erased.id
  WHERE batch.workspace_id = item.workspace_id AND batch.id = item.batch_id
    AND batch.collection_id = erased.collection_id AND item.status <> 'failed';
  UPDATE card_batch_items item SET snapshot = NULL, fingerprint = ''
  FROM erased WHERE item.workspace_id = erased.workspace_id AND item.row_id = erased.id AND starts_with(erased.id, 'rec_');
  UPDATE issued_cards card SET fingerprint = '', revoked_reason = NULL, revoked_at = coalesce(card.revoked_at, now())
  FROM erased WHERE card.workspace_id = erased.workspace_id AND card.row_id = erased.id AND starts_with(erased.id, 'rec_');
  RETURN NULL;
END $$;
CREATE TRIGGER erase_card_holders AFTER DELETE ON records REFERENCING OLD TABLE AS erased
  FOR EACH STATEMENT EXECUTE FUNCTION erase_card_holders();
