import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { getTranslations } from "next-intl/server";
import { cache, type ReactNode } from "react";
import { RedeemForm } from "@/components/campaigns/redeem-form";
import { RedeemFrame } from "@/components/campaigns/redeem-frame";
import { readRedeemPage } from "@/lib/modules/campaigns/server";
import { redeem } from "./actions";

interface Props {
  params: Promise<{ workspace: string }>;
  searchParams: Promise<{ code?: string | string[] }>;
}

const lookOf = cache(async (slug: string) => (await readRedeemPage(slug)) ?? notFound());

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { name, page_title } = await lookOf((await params).workspace);
  const title = page_title || (await getTranslations("campaigns.page"))("title");
  // The address may hold a code, so it is kept from other sites and from search engines.
  return { title: { absolute: `${title} · ${name}` }, referrer: "same-origin", robots: { index: false } };
}

export default async function RedeemPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { workspace } = await params;
  const look = await lookOf(workspace);
  const [code] = [(await searchParams).code].flat();
  return (
    <main data-page-theme={look.page_scheme}>
      <RedeemFrame look={look} className="min-h-dvh">
        <RedeemForm look={look} code={code?.slice(0, 64)} redeem={redeem.bind(null, workspace)} />
      </RedeemFrame>
    </main>
  );
}
