CREATE TABLE "calendars" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "public" BOOLEAN NOT NULL DEFAULT false,
    "public_custom_fields" BOOLEAN NOT NULL DEFAULT false,
    "setup" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "calendars_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "calendar_events" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "calendar_id" TEXT COLLATE "C" NOT NULL,
    "subscription_id" TEXT COLLATE "C",
    "uid" TEXT NOT NULL,
    "split_from" TEXT,
    "split_at" TEXT,
    "title" TEXT NOT NULL,
    "category" TEXT NOT NULL,
    "series" JSONB NOT NULL,
    "first_at" TIMESTAMPTZ(3) NOT NULL,
    "last_at" TIMESTAMPTZ(3),
    "fingerprint" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "calendar_events_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "calendar_subscriptions" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "calendar_id" TEXT COLLATE "C" NOT NULL,
    "name" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "color" TEXT,
    "refresh_minutes" INTEGER NOT NULL DEFAULT 60,
    "status" TEXT NOT NULL DEFAULT 'pending',
    "error" JSONB,
    "errors" JSONB NOT NULL DEFAULT '[]',
    "etag" TEXT,
    "refreshed_at" TIMESTAMPTZ(3),
    "next_refresh_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "calendar_subscriptions_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "calendar_feeds" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "calendar_id" TEXT COLLATE "C" NOT NULL,
    "name" TEXT NOT NULL,
    "token_hash" TEXT NOT NULL,
    "last_used_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "calendar_feeds_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "calendar_defaults" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "setup" JSONB NOT NULL,

    CONSTRAINT "calendar_defaults_pkey" PRIMARY KEY ("workspace_id")
);

CREATE UNIQUE INDEX "calendars_workspace_id_id_key" ON "calendars"("workspace_id", "id");

CREATE INDEX "calendar_events_workspace_id_calendar_id_last_at_idx" ON "calendar_events"("workspace_id", "calendar_id", "last_at");

CREATE INDEX "calendar_events_workspace_id_subscription_id_idx" ON "calendar_events"("workspace_id", "subscription_id");

CREATE UNIQUE INDEX "calendar_events_workspace_id_calendar_id_uid_key" ON "calendar_events"("workspace_id", "calendar_id", "uid");

CREATE UNIQUE INDEX "calendar_subscriptions_workspace_id_id_key" ON "calendar_subscriptions"("workspace_id", "id");

CREATE UNIQUE INDEX "calendar_feeds_token_hash_key" ON "calendar_feeds"("token_hash");

ALTER TABLE "calendar_events" ADD CONSTRAINT "calendar_events_workspace_id_calendar_id_fkey" FOREIGN KEY ("workspace_id", "calendar_id") REFERENCES "calendars"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "calendar_events" ADD CONSTRAINT "calendar_events_workspace_id_subscription_id_fkey" FOREIGN KEY ("workspace_id", "subscription_id") REFERENCES "calendar_subscriptions"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "calendar_subscriptions" ADD CONSTRAINT "calendar_subscriptions_workspace_id_calendar_id_fkey" FOREIGN KEY ("workspace_id", "calendar_id") REFERENCES "calendars"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "calendar_feeds" ADD CONSTRAINT "calendar_feeds_workspace_id_calendar_id_fkey" FOREIGN KEY ("workspace_id", "calendar_id") REFERENCES "calendars"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;
CALL protect_tenant_table('calendars');
CALL protect_tenant_table('calendar_events');
CALL protect_tenant_table('calendar_subscriptions');
CALL protect_tenant_table('calendar_feeds');
CALL protect_tenant_table('calendar_defaults');
