import type { Ability, DrivenBrowser } from '../driver.ts';

/** What would do nothing, under the last version that is known to lack it. Other gaps fail by themselves. */
const LACKS: [version: number, abilities: Ability[]][] = [
  [
    115,
    [
      'option.deviceScaleFactor',
      'option.httpCredentials',
      'option.ignoreHTTPSErrors',
      'option.proxy',
      'context.setHTTPCredentials',
    ],
  ],
  [140, ['option.locale', 'option.screen']],
  [
    Infinity,
    [
      'goto.referer',
      'option.acceptDownloads',
      'option.bypassCSP',
      'option.colorScheme',
      'option.contrast',
      'option.forcedColors',
      'option.hasTouch',
      'option.isMobile',
      'option.javaScriptEnabled',
      'option.reducedMotion',
      'page.dragAndDrop',
      'page.emulateMedia',
    ],
  ],
];

export function lacksOf(major: number): DrivenBrowser['lacks'] {
  const abilities = LACKS.flatMap(([version, abilities]) => (major <= version ? abilities : []));
  const reason = `Firefox ${major} has no way to do it over WebDriver BiDi`;
  return Object.fromEntries(abilities.map((ability) => [ability, reason]));
}
