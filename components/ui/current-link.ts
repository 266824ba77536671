/** Of the links that contain the page, the most specific. */
export function currentLink(pathname: string, hrefs: string[]): string | undefined {
  const containing = hrefs.filter((href) => pathname === href || pathname.startsWith(`${href}/`));
  return containing.sort((a, b) => b.length - a.length)[0];
}
