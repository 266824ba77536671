export const MAX_SOURCES = 50;
export const MAX_REPLY_BYTES = 50 * 1024 * 1024;
export const MAX_SYNC_ROWS = 500_000;
export const MAX_SYNC_PAGES = 20_000;
export const MAX_REMOTE_ID_LENGTH = 200;
/** Of a row's mapped values, as JSON. */
export const MAX_ROW_CHARACTERS = 1_000_000;
/** The rest are only counted. */
export const MAX_SYNC_ISSUES = 200;

export const MIN_SYNC_MINUTES = 5;
export const MAX_SYNC_MINUTES = 7 * 24 * 60;
export const KEPT_SYNCS = 100;
