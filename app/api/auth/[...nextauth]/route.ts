import type { NextRequest } from "next/server";
import NextAuth from "next-auth";
import { authOptions } from "@/app/_server/auth-options";
import { env } from "@/lib/platform/env";

async function handle(request: NextRequest, context: { params: Promise<{ nextauth: string[] }> }): Promise<Response> {
  // next-auth reads its address from nowhere else.
  process.env.NEXTAUTH_URL = env().APP_URL;
  return NextAuth(request, context, await authOptions());
}

export { handle as GET, handle as POST };
