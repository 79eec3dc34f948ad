import { expect, test } from 'vitest';
import { nameBrowser } from './name-browser.ts';

test.each([
  ['Mozilla/5.0 (Windows NT 10.0; Trident/7.0; rv:11.0) like Gecko', 'served-ie', '11.0'],
  [
    'Mozilla/5.0 AppleWebKit/537.36 Chrome/64.0 Safari/537.36 Edge/18.17763',
    'served-edge',
    '18.17763',
  ],
  [
    'Mozilla/5.0 (iPhone) AppleWebKit/605.1 Version/12.1 Mobile/15E148 Safari/604.1',
    'served-safari',
    '12.1',
  ],
  [
    'Mozilla/5.0 (Linux; U; Android 4.0.3) AppleWebKit/534.30 Version/4.0 Safari/534.30',
    'served-android',
    '4.0.3',
  ],
  ['<script>', 'served-browser', 'unknown'],
])('names %s', (userAgent, name, version) => {
  expect(nameBrowser(userAgent)).toEqual({ name, version });
});
