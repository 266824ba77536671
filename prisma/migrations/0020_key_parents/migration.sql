ALTER TABLE "api_keys" ADD COLUMN "parent_id" TEXT COLLATE "C";
