import createNextIntlPlugin from "next-intl/plugin";

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  experimental: { agentUpgrade: false },
  // `npm run typecheck` is the type check; repeating it here would double the first start.
  typescript: { ignoreBuildErrors: true },
  // Native code, WebAssembly, or state that the front server and Next must share.
  serverExternalPackages: [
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
    "iconv-lite",
    "ioredis",
    "jszip",
    "pdf-lib",
    "pg",
    "pino",
    "qrcode",
    "rate-limiter-flexible",
    "sharp",
    "undici",
    "yauzl",
  ],
};

export default createNextIntlPlugin("./app/_server/request-locale.ts")(config);
