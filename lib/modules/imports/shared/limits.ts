export const MEGABYTE = 1024 * 1024;

export const MAX_TABLE_BYTES = 50 * MEGABYTE;
export const MAX_ROWS = 500_000;
export const MAX_COLUMNS = 500;

export const MAX_PHOTO_ZIP_BYTES = 2048 * MEGABYTE;
/** Photos barely compress, so an honest ZIP never comes near this. */
export const MAX_UNPACKED_PHOTO_BYTES = 4096 * MEGABYTE;
export const MAX_PHOTOS = 100_000;
/** In one request. The wizard sends more in several. */
export const MAX_PHOTO_UPLOADS = 2000;
export const MAX_PHOTO_ZIPS = 50;

/** Rejected rows hold people's data outside any record, so they are not kept for ever. */
export const KEEP_REJECTED_DAYS = 30;
export const KEEP_DRAFT_HOURS = 24;
