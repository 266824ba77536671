import { useWorkspace } from "@/components/admin/workspace";

/** Keeps the language that the handbook is being read in, when it is not the person's own. */
export function useKeepLanguage(locale: string): (path: string) => string {
  const { actor } = useWorkspace();
  return (path) => (locale === actor.locale ? path : `${path}?lang=${locale}`);
}
