/** Most browsers claim to be others as well, so the more particular come first. */
const BROWSERS: [name: string, version: RegExp][] = [
  ['ie', /(?:MSIE |Trident.*rv:)([\d.]+)/],
  ['edge', /Edg(?:e|A|iOS)?\/([\d.]+)/],
  ['opera', /OPR\/([\d.]+)/],
  ['samsung', /SamsungBrowser\/([\d.]+)/],
  ['firefox', /(?:Firefox|FxiOS)\/([\d.]+)/],
  ['chrome', /(?:Chrome|CriOS)\/([\d.]+)/],
  ['android', /Android ([\d.]+)/],
  ['safari', /Version\/([\d.]+).*Safari/],
];

/** What the reports call a visiting browser, by its User-Agent header. */
export function nameBrowser(userAgent = ''): { name: string; version: string } {
  for (const [name, pattern] of BROWSERS) {
    const version = pattern.exec(userAgent.slice(0, 400))?.[1];
    if (version) return { name: `served-${name}`, version };
  }
  return { name: 'served-browser', version: 'unknown' };
}
