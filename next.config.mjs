import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_SERVER } from "next/constants.js";

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  // The files module sizes images itself, behind its permissions.
  images: { unoptimized: true },
  // `npm run typecheck` is the type check; repeating it here would double the first start.
  typescript: { ignoreBuildErrors: true },
  // A browser fetches its own language's catalogue, where the server holds them all.
  turbopack: { resolveAlias: { "@/content/messages": { browser: "./content/messages/browser.ts" } } },
  // Native code, WebAssembly, or state that the front server and Next must share.
  serverExternalPackages: [
    "@aws-sdk/client-s3",
    "@aws-sdk/lib-storage",
    "@hyzyla/pdfium",
    "@napi-rs/canvas",
    "@node-rs/argon2",
    "@prisma/adapter-pg",
    "@prisma/client",
    "bullmq",
    "busboy",
    "bwip-js",
    "chardet",
    "harfbuzzjs",
    "heic-decode",
    "html-to-text",
    "iconv-lite",
    "ioredis",
    "jszip",
    "juice",
    "nodemailer",
    "pdf-lib",
    "pg",
    "pino",
    "prom-client",
    "qrcode",
    "rate-limiter-flexible",
    "sharp",
    "undici",
    "yauzl",
  ],
};

export default async function configure(phase) {
  // Source maps are a good part of the compile time, and only a person with the development server reads them.
  const turbopackSourceMaps = phase === PHASE_DEVELOPMENT_SERVER && !process.env.VITEST;
  const phased = { ...config, experimental: { agentUpgrade: false, turbopackSourceMaps } };
  // The plugin only steers the compiler, and looks for a source file that the package does not hold.
  if (phase === PHASE_PRODUCTION_SERVER) return phased;
  const { default: createNextIntlPlugin } = await import("next-intl/plugin");
  return createNextIntlPlugin("./app/_server/request-locale.ts")(phased);
}
