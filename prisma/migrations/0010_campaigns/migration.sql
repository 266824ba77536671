CREATE TABLE "campaigns" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "number" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "start_at" TIMESTAMPTZ(3),
    "end_at" TIMESTAMPTZ(3),
    "paused" BOOLEAN NOT NULL DEFAULT false,
    "rewards" JSONB NOT NULL DEFAULT '[]',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "campaigns_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "reward_types" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "key" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "icon" TEXT,
    "description" TEXT,
    "sort_order" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "reward_types_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "code_batches" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "campaign_id" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT NOT NULL,
    "status" TEXT NOT NULL DEFAULT 'pending',
    "prefix" TEXT NOT NULL DEFAULT '',
    "length" INTEGER,
    "reusable" BOOLEAN NOT NULL,
    "max_uses" INTEGER,
    "max_uses_per_player" INTEGER,
    "total_count" INTEGER NOT NULL,
    "completed_count" INTEGER NOT NULL DEFAULT 0,
    "skipped_count" INTEGER NOT NULL DEFAULT 0,
    "skipped" JSONB NOT NULL DEFAULT '[]',
    "source_name" TEXT,
    "collection_id" TEXT COLLATE "C",
    "field_id" TEXT COLLATE "C",
    "failure" JSONB,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "started_at" TIMESTAMPTZ(3),
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "code_batches_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "codes" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "position" BIGSERIAL NOT NULL,
    "campaign_id" TEXT COLLATE "C" NOT NULL,
    "batch_id" TEXT COLLATE "C" NOT NULL,
    "code" TEXT NOT NULL,
    "reusable" BOOLEAN NOT NULL DEFAULT false,
    "max_uses" INTEGER DEFAULT 1,
    "max_uses_per_player" INTEGER,
    "uses" INTEGER NOT NULL DEFAULT 0,
    "redeemed_at" TIMESTAMPTZ(3),
    "disabled_at" TIMESTAMPTZ(3),
    "record_id" TEXT COLLATE "C",

    CONSTRAINT "codes_pkey" PRIMARY KEY ("workspace_id","id")
);

CREATE TABLE "redemptions" (
    "id" TEXT COLLATE "C" NOT NULL DEFAULT new_id('red'::text),
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "campaign_id" TEXT COLLATE "C" NOT NULL,
    "batch_id" TEXT COLLATE "C" NOT NULL,
    "code_id" TEXT COLLATE "C" NOT NULL,
    "player_id" TEXT COLLATE "C",
    "channel" TEXT NOT NULL,
    "address" TEXT,
    "user_agent" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "undone_at" TIMESTAMPTZ(3),
    "undone_by" TEXT,
    "undo_reason" TEXT,

    CONSTRAINT "redemptions_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "redeem_failures" (
    "id" TEXT COLLATE "C" NOT NULL DEFAULT new_id('fail'::text),
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "campaign_id" TEXT COLLATE "C",
    "code_id" TEXT COLLATE "C" NOT NULL,
    "player_id" TEXT COLLATE "C",
    "reason" TEXT NOT NULL,
    "channel" TEXT NOT NULL,
    "address" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "redeem_failures_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "redeem_replies" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "id" TEXT COLLATE "C" NOT NULL,
    "outcome" JSON NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "redeem_replies_pkey" PRIMARY KEY ("workspace_id","id")
);

CREATE TABLE "redeem_settings" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "values" JSONB NOT NULL,

    CONSTRAINT "redeem_settings_pkey" PRIMARY KEY ("workspace_id")
);

CREATE UNIQUE INDEX "campaigns_workspace_id_id_key" ON "campaigns"("workspace_id", "id");

CREATE UNIQUE INDEX "reward_types_workspace_id_key_key" ON "reward_types"("workspace_id", "key");

CREATE INDEX "code_batches_workspace_id_campaign_id_idx" ON "code_batches"("workspace_id", "campaign_id");

CREATE INDEX "codes_campaign_id_position_idx" ON "codes"("campaign_id", "position");

CREATE INDEX "redemptions_workspace_id_code_id_idx" ON "redemptions"("workspace_id", "code_id");

CREATE INDEX "redemptions_campaign_id_created_at_idx" ON "redemptions"("campaign_id", "created_at");

CREATE INDEX "redeem_failures_workspace_id_created_at_idx" ON "redeem_failures"("workspace_id", "created_at");

CREATE INDEX "redeem_failures_workspace_id_code_id_idx" ON "redeem_failures"("workspace_id", "code_id");

CREATE INDEX "redeem_replies_created_at_idx" ON "redeem_replies"("created_at");

ALTER TABLE "code_batches" ADD CONSTRAINT "code_batches_workspace_id_campaign_id_fkey" FOREIGN KEY ("workspace_id", "campaign_id") REFERENCES "campaigns"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "codes" ADD CONSTRAINT "codes_workspace_id_campaign_id_fkey" FOREIGN KEY ("workspace_id", "campaign_id") REFERENCES "campaigns"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "redemptions" ADD CONSTRAINT "redemptions_workspace_id_code_id_fkey" FOREIGN KEY ("workspace_id", "code_id") REFERENCES "codes"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;
CALL protect_tenant_table('campaigns');
CALL protect_tenant_table('reward_types');
CALL protect_tenant_table('code_batches');
CALL protect_tenant_table('codes');
CALL protect_tenant_table('redemptions');
CALL protect_tenant_table('redeem_failures');
CALL protect_tenant_table('redeem_replies');
CALL protect_tenant_table('redeem_settings');

GRANT USAGE ON SEQUENCE campaigns_number_seq, codes_position_seq TO pg_database_owner;

-- Both cascade from their campaign. A second key would make every redemption lock the workspace's row.
ALTER TABLE codes DROP CONSTRAINT codes_workspace_sql;
ALTER TABLE redemptions DROP CONSTRAINT redemptions_workspace_sql;
-- Their lists are never cached, and even a trigger that does not fire costs each redemption time.
DROP TRIGGER count_write ON codes;
DROP TRIGGER count_write ON redemptions;
DROP TRIGGER count_write ON redeem_failures;
DROP TRIGGER count_write ON redeem_replies;

-- Room on each page lets a code be marked as used without touching its indexes.
ALTER TABLE codes SET (fillfactor = 90);

ALTER TABLE codes ADD CONSTRAINT codes_holder_sql FOREIGN KEY (record_id, workspace_id)
  REFERENCES records (id, workspace_id) ON DELETE SET NULL (record_id);

CREATE INDEX codes_record_sql ON codes (record_id) WHERE record_id IS NOT NULL;
CREATE INDEX redemptions_player_sql ON redemptions (workspace_id, player_id) WHERE player_id IS NOT NULL;
CREATE INDEX redeem_failures_player_sql ON redeem_failures (workspace_id, player_id) WHERE player_id IS NOT NULL;

-- The workspace that a redeem request is for. The version changes with anything that decides whether the
-- request is let in, so a web process can remember its rules and still never act on old ones.
CREATE FUNCTION redeem_gate(p_slug text, p_host text, p_default_slug text, p_key_hash text)
RETURNS TABLE (workspace_id text, version text) LANGUAGE sql STABLE AS $$
  SELECT w.id, concat_ws(':', w.id, w.xmin, s.xmin, (
    SELECT concat_ws(':', k.id, k.xmin, (SELECT r.xmin FROM roles r WHERE r.id = k.role_id))
    FROM api_keys k WHERE k.key_hash = p_key_hash))
  FROM workspaces w LEFT JOIN redeem_settings s ON s.workspace_id = w.id
  WHERE w.id = coalesce(
    (SELECT id FROM workspaces WHERE domain = p_host AND domain_verified_at IS NOT NULL AND p_slug IS NULL),
    CASE WHEN coalesce(p_slug, p_default_slug) IS NOT NULL
      THEN (SELECT id FROM workspaces WHERE slug = coalesce(p_slug, p_default_slug))
      ELSE (SELECT value FROM instance_settings WHERE key = 'default_workspace') END)
$$;

-- Checks a code and, with p_spend, redeems it: the code, its redemption, its webhooks and the stored answer
-- commit together. Gives {"data"}, {"error"}, or null when p_version is out of date and nothing was done.
-- Plans are kept for the connection's life, so they must not be made for a table that is still small.
CREATE FUNCTION redeem_code(
  p_slug text, p_host text, p_default_slug text, p_key_hash text, p_version text,
  p_workspace text, p_code text, p_spend boolean, p_player text, p_reply_id text,
  p_channel text, p_address text, p_user_agent text, p_labels jsonb
) RETURNS json LANGUAGE plpgsql SECURITY DEFINER
SET search_path = public, pg_temp SET enable_seqscan = off SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  c record;
  moment timestamptz := date_trunc('milliseconds', now());
  refusal text;
  stamp text;
  campaign json;
  outcome json;
  redemption_id text;
BEGIN
  IF p_version IS NOT NULL THEN
    IF p_key_hash IS NULL THEN
      -- The gate's version again, without finding the workspace: only a new domain could now lead elsewhere.
      PERFORM FROM workspaces w LEFT JOIN redeem_settings s ON s.workspace_id = w.id
      WHERE w.id = p_workspace AND concat_ws(':', w.id, w.xmin, s.xmin) = p_version;
      IF FOUND AND p_slug IS NULL THEN
        PERFORM FROM workspaces WHERE domain = p_host AND domain_verified_at IS NOT NULL AND id <> p_workspace;
        FOUND := NOT FOUND;
      END IF;
    ELSE
      PERFORM FROM redeem_gate(p_slug, p_host, p_default_slug, p_key_hash) g WHERE g.version = p_version;
    END IF;
    IF NOT FOUND THEN RETURN NULL; END IF;
  END IF;

  IF p_reply_id IS NOT NULL THEN
    -- A retry that overtakes the first request waits here for its answer.
    PERFORM pg_advisory_xact_lock(hashtextextended(p_workspace || p_reply_id, 0));
    SELECT r.outcome INTO outcome FROM redeem_replies r WHERE r.workspace_id = p_workspace AND r.id = p_reply_id;
    IF FOUND THEN
      RETURN json_build_object('data', outcome -> 'data', 'error', outcome -> 'error', 'replayed', true);
    END IF;
  END IF;

  SELECT k.code, k.campaign_id, k.batch_id, k.record_id, k.reusable, k.uses, k.max_uses, k.max_uses_per_player,
    k.disabled_at, m.number, m.name, m.description, m.start_at, m.end_at, m.paused, m.rewards,
    p_labels IS NOT NULL OR EXISTS (SELECT FROM reward_types t WHERE t.workspace_id = p_workspace) AS has_labels,
    EXISTS (SELECT FROM webhook_endpoints e WHERE e.workspace_id = p_workspace) AS has_webhooks
  INTO c FROM codes k JOIN campaigns m ON m.id = k.campaign_id
  WHERE k.workspace_id = p_workspace AND k.id = p_code;

  refusal := CASE
    WHEN NOT FOUND THEN 'code_not_found'
    WHEN c.uses >= c.max_uses THEN CASE WHEN c.reusable THEN 'code_limit_reached' ELSE 'code_already_redeemed' END
    WHEN moment < c.start_at THEN 'campaign_not_started'
    WHEN moment > c.end_at THEN 'campaign_expired'
    WHEN c.disabled_at IS NOT NULL THEN 'code_disabled'
    WHEN c.paused THEN 'campaign_paused'
    WHEN c.max_uses_per_player IS NOT NULL AND p_player IS NULL AND p_spend THEN 'player_required'
  END;

  IF refusal IS NULL AND c.max_uses_per_player IS NOT NULL AND p_player IS NOT NULL THEN
    -- One player's attempts take turns; other players do not wait.
    PERFORM pg_advisory_xact_lock(hashtextextended(c.batch_id || p_player, 1));
    IF c.max_uses_per_player <= (
      SELECT count(*) FROM redemptions r
      WHERE r.workspace_id = p_workspace AND r.player_id = p_player AND r.undone_at IS NULL
        AND CASE WHEN c.reusable THEN r.code_id = p_code ELSE r.batch_id = c.batch_id END
    ) THEN refusal := 'player_limit_reached'; END IF;
  END IF;

  IF refusal IS NULL AND p_spend AND c.max_uses IS NOT NULL THEN
    -- The condition is judged again under the row's lock, which is what makes a limit exact.
    UPDATE codes k SET uses = k.uses + 1, redeemed_at = CASE WHEN NOT k.reusable THEN moment END
    WHERE k.workspace_id = p_workspace AND k.id = p_code AND k.uses < k.max_uses;
    IF NOT FOUND THEN
      refusal := CASE WHEN c.reusable THEN 'code_limit_reached' ELSE 'code_already_redeemed' END;
    END IF;
  END IF;

  IF refusal IS NOT NULL THEN
    outcome := json_build_object('error', refusal);
    IF p_spend THEN
      INSERT INTO redeem_failures (workspace_id, campaign_id, code_id, player_id, reason, channel, address)
      VALUES (p_workspace, c.campaign_id, p_code, p_player, refusal, p_channel, p_address);
      -- Nothing was spent, so a guesser need not cost a write to disk each.
      IF p_reply_id IS NULL THEN PERFORM set_config('synchronous_commit', 'off', true); END IF;
    END IF;
  ELSE
    IF c.has_labels THEN
      SELECT coalesce(jsonb_agg(reward || jsonb_strip_nulls(jsonb_build_object('label',
        CASE WHEN p_labels IS NOT NULL THEN p_labels ->> (reward ->> 'type')
        ELSE (SELECT t.label FROM reward_types t WHERE t.workspace_id = p_workspace AND t.key = reward ->> 'type') END
      ))), '[]') INTO c.rewards FROM jsonb_array_elements(c.rewards) reward;
    END IF;
    stamp := to_char(moment AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"+00:00"');
    campaign := json_build_object('id', c.number, 'name', c.name, 'description', c.description);
    outcome := json_build_object('data', json_build_object(
      'code', c.code, 'reusable', c.reusable, 'redeemed_at', CASE WHEN p_spend AND NOT c.reusable THEN stamp END,
      'campaign', campaign, 'rewards', c.rewards));
    IF p_spend THEN
      redemption_id := new_id('red');
      INSERT INTO redemptions (id, workspace_id, campaign_id, batch_id, code_id, player_id, channel, address, user_agent, created_at)
      VALUES (redemption_id, p_workspace, c.campaign_id, c.batch_id, p_code, p_player, p_channel, p_address, p_user_agent, moment);
    END IF;
    IF p_spend AND c.has_webhooks THEN
      INSERT INTO webhook_deliveries (workspace_id, endpoint_id, type, record_id, data)
      SELECT p_workspace, e.id, 'code.redeemed', c.record_id, json_build_object(
        'redemption_id', redemption_id, 'code', c.code, 'reusable', c.reusable, 'redeemed_at', stamp,
        'player_id', p_player, 'record_id', c.record_id, 'campaign_id', c.campaign_id, 'campaign', campaign,
        'rewards', c.rewards)
      FROM webhook_endpoints e
      WHERE e.workspace_id = p_workspace AND e.enabled AND 'code.redeemed' = ANY (e.events) FOR KEY SHARE;
    END IF;
  END IF;

  IF p_reply_id IS NOT NULL THEN
    INSERT INTO redeem_replies (workspace_id, id, outcome) VALUES (p_workspace, p_reply_id, outcome);
  END IF;
  RETURN outcome;
END $$;

-- It trusts its workspace argument, so a workspace's own transaction may not call it.
REVOKE EXECUTE ON FUNCTION redeem_code FROM PUBLIC;
