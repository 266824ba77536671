/** @jsxImportSource preact */
import type { VNode } from "preact";
import { languageName } from "@/lib/core/languages";
import { type Rendition, renditionSize, type StoredFile } from "@/lib/modules/files/server";
import { type OpeningHours, weekdayName, WEEKDAYS } from "@/lib/modules/seo/schema";
import type { ShownLink } from "./menus";
import { Glyph } from "./parts";
import { NO_SLUG, type Scene } from "./scene";

export const LOGO: Rendition = { width: 480, height: 128, fit: "contain", format: "png" };

export interface Frame {
  page: Scene;
  name: string;
  logo?: StoredFile;
  navigation: ShownLink[];
  footerLinks: ShownLink[];
}

/** Each language by its own name. */
function ownName(locale: string): string {
  const name = languageName(locale);
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function Links({ links }: { links: ShownLink[] }): VNode {
  return (
    <ul>
      {links.map(({ label, href, current }) => (
        <li>
          <a href={href} aria-current={current ? "page" : undefined}>
            <bdi>{label}</bdi>
          </a>
        </li>
      ))}
    </ul>
  );
}

function Languages({ page }: { page: Scene }): VNode | null {
  const others = page.site.workspace.locales.filter((locale) => locale !== page.locale);
  const slug = page.place.slug === NO_SLUG ? "" : page.place.slug;
  const links = others.map((locale) => (
    <a href={page.hrefTo(slug, locale)} lang={locale} hreflang={locale}>
      {others.length === 1 && <Glyph name="language" />}
      {ownName(locale)}
    </a>
  ));
  if (!others.length) return null;
  return (
    <nav class="languages" aria-label={page.t("language")}>
      {others.length === 1 ? (
        links
      ) : (
        <details>
          <summary>
            <Glyph name="language" />
            {ownName(page.locale)}
          </summary>
          <div class="sheet">{links}</div>
        </details>
      )}
    </nav>
  );
}

export function Header({ page, name, logo, navigation }: Frame): VNode {
  const showsName = page.site.settings.show_name || !logo;
  return (
    <header class="masthead">
      <a class="skip" href="#content">
        {page.t("skip")}
      </a>
      <div class="inner">
        <a class="brand" href={page.hrefTo("")}>
          {logo && (
            <img
              src={page.imageUrl(logo, LOGO, { everywhere: true })}
              {...renditionSize(logo, LOGO)}
              alt={showsName ? "" : name}
            />
          )}
          {showsName && <bdi>{name}</bdi>}
        </a>
        {navigation.length > 0 && (
          <nav class="menu" aria-label={page.t("main_menu")}>
            <Links links={navigation} />
            <details>
              <summary>
                <Glyph name="menu" />
                <span class="unseen">{page.t("menu")}</span>
              </summary>
              <div class="sheet">
                <Links links={navigation} />
              </div>
            </details>
          </nav>
        )}
        <Languages page={page} />
      </div>
    </header>
  );
}

/** Three or more days in a row read as a range. */
function dayNames(days: OpeningHours["days"], locale: string): string {
  const ordered = WEEKDAYS.filter((day) => days.includes(day));
  const names = ordered.map((day) => weekdayName(day, locale));
  const isRun = ordered.length > 2 && WEEKDAYS.join().includes(ordered.join());
  return isRun ? `${names[0]} – ${names.at(-1)}` : new Intl.ListFormat(locale).format(names);
}

export function Footer({ page, name, footerLinks }: Frame): VNode {
  const { footer_text, business } = page.site.settings;
  const text = page.text(footer_text);
  const { telephone, email, opening_hours: hours = [] } = business;
  const address = [business.street, business.city, business.region, business.postal_code]
    .map((part) => page.text(part))
    .filter(Boolean);
  return (
    <footer class="colophon" data-bg="dark">
      <div class="inner">
        <div>
          <p class="brand">
            <bdi>{name}</bdi>
          </p>
          {text && (
            <p class="about" dir="auto">
              {text}
            </p>
          )}
        </div>
        {footerLinks.length > 0 && (
          <nav aria-label={page.t("footer_menu")}>
            <Links links={footerLinks} />
          </nav>
        )}
        {(address.length > 0 || telephone || email) && (
          <address>
            {address.length > 0 && <span class="lines">{address.join("\n")}</span>}
            {telephone && (
              <a href={`tel:${telephone.replace(/[^\d+]/g, "")}`}>
                <bdi dir="ltr">{telephone}</bdi>
              </a>
            )}
            {email && (
              <a href={`mailto:${email}`}>
                <bdi>{email}</bdi>
              </a>
            )}
          </address>
        )}
        {hours.length > 0 && (
          <ul aria-label={page.t("opening_hours")}>
            {hours.map(({ days, opens, closes }) => (
              <li>
                {dayNames(days, page.locale)}
                <br />
                <bdi dir="ltr">{`${opens}–${closes}`}</bdi>
              </li>
            ))}
          </ul>
        )}
      </div>
    </footer>
  );
}

/** Filled and opened by the page's script. */
export function Lightbox({ page }: { page: Scene }): VNode {
  return (
    <dialog class="lightbox" aria-label={page.t("picture")}>
      {(["close", "previous", "next"] as const).map((action) => (
        <button type="button" class="round" data-action={action} aria-label={page.t(action)}>
          <Glyph name={action} />
        </button>
      ))}
      <figure>
        <figcaption aria-live="polite" dir="auto" />
      </figure>
    </dialog>
  );
}
