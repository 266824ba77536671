import { z } from "zod";
import { defineSettings, SetupError, trueOrFalse } from "../env";

const read = defineSettings(
  "storage",
  z.object({
    S3_BUCKET: z
      .string()
      .regex(/^[\w.-]{3,255}$/, "must be a bucket's name, not its URL")
      .optional(),
    S3_ENDPOINT: z.url({ protocol: /^https?$/, error: "must be a URL such as https://s3.example.org" }).optional(),
    S3_REGION: z.string().optional(),
    S3_PREFIX: z.string().default(""),
    S3_FORCE_PATH_STYLE: trueOrFalse.optional(),
    S3_ACCESS_KEY_ID: z.string().optional(),
    S3_SECRET_ACCESS_KEY: z.string().optional(),
    S3_USE_ROLE: trueOrFalse.default(false),
    AWS_REGION: z.string().default("us-east-1"),
    AWS_ACCESS_KEY_ID: z.string().optional(),
  }),
);

export interface BucketSettings {
  bucket: string;
  /** Empty, or ending in a slash. */
  prefix: string;
  endpoint?: string;
  region: string;
  forcePathStyle: boolean;
  /** Left out, the SDK finds its own. */
  credentials?: { accessKeyId: string; secretAccessKey: string };
}

/** Null when files are kept on disk. */
export function bucketSettings(): BucketSettings | null {
  const given = read();
  const { S3_BUCKET: bucket, S3_ACCESS_KEY_ID: accessKeyId, S3_SECRET_ACCESS_KEY: secretAccessKey } = given;
  if (!bucket) return null;
  const credentials = accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey } : undefined;
  // Left to itself, the SDK would ask the machine's metadata service, and a forgotten key would look like a hang.
  if (!credentials && !given.S3_USE_ROLE && !given.AWS_ACCESS_KEY_ID) {
    throw new SetupError("S3_BUCKET needs S3_ACCESS_KEY_ID and S3_SECRET_ACCESS_KEY, or S3_USE_ROLE=true.");
  }
  const folders = given.S3_PREFIX.split("/").filter(Boolean);
  return {
    bucket,
    prefix: folders.map((folder) => `${folder}/`).join(""),
    endpoint: given.S3_ENDPOINT,
    region: given.S3_REGION ?? given.AWS_REGION,
    forcePathStyle: given.S3_FORCE_PATH_STYLE ?? Boolean(given.S3_ENDPOINT),
    credentials,
  };
}
