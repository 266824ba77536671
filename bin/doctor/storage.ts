import { probeStorage } from "@/lib/platform/health";
import { bucketSettings } from "@/lib/platform/storage/settings";
import type { Finding } from "./checks";

const REMEDIES: Record<string, string> = {
  NoSuchBucket: "Create the bucket, or correct S3_BUCKET.",
  InvalidAccessKeyId: "Correct S3_ACCESS_KEY_ID.",
  SignatureDoesNotMatch: "Correct S3_SECRET_ACCESS_KEY.",
  AccessDenied: "Let the key get, put, delete and list objects in the bucket.",
  PermanentRedirect: "Set S3_REGION to the bucket's region.",
};

export async function storage(): Promise<Finding> {
  const bucket = bucketSettings()?.bucket;
  try {
    await probeStorage();
  } catch (error) {
    const { message, cause } = error as Error;
    const remedy = bucket
      ? (REMEDIES[(cause as Error | undefined)?.name ?? ""] ?? "Check S3_ENDPOINT, S3_REGION and that the store is up.")
      : "Let this user write to DATA_DIR/files.";
    return { status: "problem", message: `${message.replace(/\.$/, "")}. ${remedy}` };
  }
  if (bucket && !process.env.APP_SECRET) {
    const message = `The bucket ${bucket} works, but the app secret is on this machine alone. Set APP_SECRET before adding another.`;
    return { status: "warning", message };
  }
  return { status: "ok", message: `Files can be written and read ${bucket ? `in the bucket ${bucket}` : "on disk"}.` };
}
