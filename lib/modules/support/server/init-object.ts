import { localise, type LocalisedText } from "@/lib/core/localised";
import { CHOICES, type MenuAction, type WidgetOptions } from "../schema";
import { isAllowedGlobal } from "./widget";

function isEmpty(value: unknown): boolean {
  return value === "" || value == null || (typeof value === "object" && !Object.keys(value).length);
}

/** False and 0 are values, and stay. */
function filled(values: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value)));
}

function labelOf(label: LocalisedText, locales: string[]): LocalisedText {
  if (typeof label === "string" || !label.ar) return localise(label, ...locales);
  return { en: localise(label, "en", ...locales), ar: label.ar };
}

/** Checked here too, since the operator may have withdrawn a function after the action was saved. */
function mayRun({ trigger }: MenuAction): boolean {
  return trigger.kind !== "call-global" || isAllowedGlobal(trigger.path);
}

/** The argument of `ReqdeskWidget.init` for an anonymous reader. `locales` begins with their own. */
export function initObject(
  options: WidgetOptions,
  connection: { apiKey: string; apiUrl: string },
  locales: string[],
): Record<string, unknown> {
  const spoken = locales[0]?.split("-")[0];
  return filled({
    ...connection,
    widget: options.widget_mode,
    position: options.position,
    language: CHOICES.default_language.find((language) => language === spoken) ?? options.default_language,
    theme: filled({
      primaryColor: options.theme_primary_color,
      mode: options.theme_mode,
      borderRadius: options.theme_border_radius,
      fontFamily: options.theme_font_family,
      zIndex: options.theme_z_index,
      logo: options.theme_logo,
      brandName: options.theme_brand_name,
      hideBranding: options.theme_hide_branding,
    }),
    display: filled({
      mode: options.display_mode,
      side: options.display_side,
      width: options.display_width,
      height: options.display_height,
      dismissOnBackdrop: options.display_dismiss_on_backdrop,
    }),
    hideFab: options.hide_fab,
    hideDisplayModePicker: options.hide_display_mode_picker,
    fabIcon: options.fab_icon,
    authMode: options.auth_mode_when_anonymous,
    defaultCategory: options.default_category,
    translations: Object.fromEntries(options.translations.map(({ key, text }) => [key, localise(text, ...locales)])),
    actions: options.actions.filter(mayRun).map(({ id, label, description, section, icon, trigger }) =>
      filled({
        id,
        label: labelOf(label, locales),
        description: localise(description, ...locales),
        section,
        icon,
        trigger,
      }),
    ),
  });
}
