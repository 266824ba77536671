CREATE TABLE "email_templates" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "key" TEXT NOT NULL,
    "wording" JSONB NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "updated_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "email_templates_pkey" PRIMARY KEY ("workspace_id","key")
);

CREATE TABLE "email_messages" (
    "id" TEXT COLLATE "C" NOT NULL DEFAULT new_id('eml'::text),
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "template" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "address" TEXT,
    "subject" TEXT,
    "content" JSONB,
    "secrets" TEXT,
    "key" TEXT,
    "mailing_id" TEXT COLLATE "C",
    "record_id" TEXT COLLATE "C",
    "collection_id" TEXT COLLATE "C",
    "address_field" TEXT,
    "recipient_id" TEXT COLLATE "C",
    "status" TEXT NOT NULL DEFAULT 'pending',
    "reason" TEXT,
    "detail" TEXT,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "next_attempt_at" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "sent_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "email_messages_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "email_preferences" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "member_id" TEXT COLLATE "C" NOT NULL,
    "finished_work" BOOLEAN NOT NULL,

    CONSTRAINT "email_preferences_pkey" PRIMARY KEY ("workspace_id","member_id")
);

CREATE TABLE "account_emails" (
    "id" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "user_id" TEXT COLLATE "C",
    "accounts" JSONB,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "next_attempt_at" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "account_emails_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "mailings" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "template" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "collection_id" TEXT COLLATE "C" NOT NULL,
    "settings" JSONB NOT NULL,
    "sender" JSONB NOT NULL,
    "card_batch_id" TEXT COLLATE "C",
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "cancelled_at" TIMESTAMPTZ(3),
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "mailings_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "email_recipients" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "id" TEXT COLLATE "C" NOT NULL,
    "token" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "unsubscribed_at" TIMESTAMPTZ(3),

    CONSTRAINT "email_recipients_pkey" PRIMARY KEY ("workspace_id","id")
);

CREATE INDEX "email_messages_workspace_id_id_idx" ON "email_messages"("workspace_id", "id");

CREATE INDEX "email_messages_mailing_id_status_idx" ON "email_messages"("mailing_id", "status");

CREATE UNIQUE INDEX "email_messages_workspace_id_key_key" ON "email_messages"("workspace_id", "key");

CREATE INDEX "account_emails_user_id_idx" ON "account_emails"("user_id");

CREATE UNIQUE INDEX "mailings_workspace_id_id_key" ON "mailings"("workspace_id", "id");

CREATE UNIQUE INDEX "email_recipients_workspace_id_token_key" ON "email_recipients"("workspace_id", "token");
CALL protect_tenant_table('email_templates');
CALL protect_tenant_table('email_messages');
CALL protect_tenant_table('email_preferences');
CALL protect_tenant_table('mailings');
CALL protect_tenant_table('email_recipients');

ALTER TABLE email_messages ADD CONSTRAINT email_messages_record_sql FOREIGN KEY (record_id, workspace_id)
  REFERENCES records (id, workspace_id) ON DELETE CASCADE;
ALTER TABLE email_messages ADD CONSTRAINT email_messages_mailing_sql FOREIGN KEY (workspace_id, mailing_id)
  REFERENCES mailings (workspace_id, id) ON DELETE CASCADE;
ALTER TABLE mailings ADD CONSTRAINT mailings_collection_sql FOREIGN KEY (workspace_id, collection_id)
  REFERENCES collections (workspace_id, id) ON DELETE CASCADE;
ALTER TABLE email_preferences ADD CONSTRAINT email_preferences_member_sql FOREIGN KEY (workspace_id, member_id)
  REFERENCES members (workspace_id, id) ON DELETE CASCADE;
ALTER TABLE account_emails ADD CONSTRAINT account_emails_user_sql FOREIGN KEY (user_id) REFERENCES users ON DELETE CASCADE;

CREATE INDEX email_messages_holder_sql ON email_messages (record_id) WHERE record_id IS NOT NULL;
-- Apart, so that looking for single messages does not walk a waiting mailing's.
CREATE INDEX email_messages_due_sql ON email_messages (workspace_id, next_attempt_at)
  WHERE next_attempt_at IS NOT NULL AND mailing_id IS NULL;
CREATE INDEX email_messages_mailing_due_sql ON email_messages (workspace_id, next_attempt_at)
  WHERE next_attempt_at IS NOT NULL AND mailing_id IS NOT NULL;

-- However an invitation ends (used, withdrawn, replaced, its maker removed), its dead link is not sent afterwards.
CREATE FUNCTION cancel_invitation_email() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE email_messages SET status = 'cancelled', reason = 'withdrawn', detail = NULL, secrets = NULL, next_attempt_at = NULL
  WHERE workspace_id = OLD.workspace_id AND key = 'invitation:' || OLD.id AND status IN ('pending', 'failed');
  RETURN NULL;
END $$;
CREATE TRIGGER cancel_invitation_email AFTER DELETE ON invitations FOR EACH ROW EXECUTE FUNCTION cancel_invitation_email();
