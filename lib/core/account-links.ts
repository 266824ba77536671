// The forms behind the links that are emailed to an account's address.
import { z } from "zod";
import { confirmationSchema, emailSchema, newPasswordSchema } from "./account";

export const forgotPasswordSchema = z.object({ email: emailSchema });

/** `account` is needed when several claim the address. */
export const emailedResetSchema = z.object({ password: newPasswordSchema, account: z.string().max(64).optional() });

export const addressChangeSchema = confirmationSchema.extend({ email: emailSchema });
