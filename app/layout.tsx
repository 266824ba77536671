import "./globals.css";
import type { Metadata } from "next";
import { cookies } from "next/headers";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { NoticeHost } from "@/components/admin/notices/notice-host";
import { Providers } from "@/components/admin/providers";
import { THEME_COOKIE, toTheme } from "@/components/admin/theme";
import { directionOf } from "@/lib/core/localised";
import { englishGaps } from "@/lib/core/messages";
import { sentNotices } from "./_server/notify";
import { saveLanguage } from "./_server/save-language";

export async function generateMetadata(): Promise<Metadata> {
  const product = (await getTranslations("admin"))("product");
  return { title: { default: product, template: `%s · ${product}` } };
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const locale = await getLocale();
  const theme = toTheme((await cookies()).get(THEME_COOKIE)?.value);
  return (
    <html lang={locale} dir={directionOf(locale)} data-theme={theme}>
      <body>
        <Providers locale={locale} gaps={englishGaps(locale)} saveLanguage={saveLanguage}>
          {children}
          <NoticeHost sent={await sentNotices()} defaults={{ width: "md", dismissible: true }} />
        </Providers>
      </body>
    </html>
  );
}
