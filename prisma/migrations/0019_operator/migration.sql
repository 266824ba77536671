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

ALTER TABLE "issued_cards" ADD COLUMN "holder_gone" BOOLEAN NOT NULL DEFAULT false;

CREATE FUNCTION card_holder_gone(workspace text, holder text) RETURNS boolean LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF starts_with(holder, 'rec_') THEN
    RETURN NOT EXISTS (SELECT FROM records WHERE id = holder AND workspace_id = workspace AND deleted_at IS NULL);
  END IF;
  RETURN starts_with(holder, 'mem_') AND NOT EXISTS (SELECT FROM members WHERE id = holder AND workspace_id = workspace);
END $$;

UPDATE issued_cards SET holder_gone = true WHERE card_holder_gone(workspace_id, row_id);

CREATE FUNCTION follow_card_holder() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE issued_cards SET holder_gone = card_holder_gone(workspace_id, row_id)
  WHERE workspace_id = OLD.workspace_id AND row_id = OLD.id;
  RETURN NULL;
END $$;
CREATE TRIGGER follow_card_holder AFTER UPDATE OF deleted_at ON records FOR EACH ROW
  WHEN ((OLD.deleted_at IS NULL) <> (NEW.deleted_at IS NULL)) EXECUTE FUNCTION follow_card_holder();
CREATE TRIGGER follow_card_holder AFTER DELETE ON members FOR EACH ROW EXECUTE FUNCTION follow_card_holder();

-- Uploads on their way into a private field, which are cleared if they never arrive.
CREATE INDEX files_held_back_sql ON files (created_at) WHERE starts_with(audience ->> 0, 'uploader:');
