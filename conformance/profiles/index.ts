/** What each profile emulates. The traits load only in a browser: see `main.ts`. */
export const profileTitles = {
  ie9: 'Internet Explorer 9',
  ie10: 'Internet Explorer 10',
  ie11: 'Internet Explorer 11',
  'edge-legacy': 'Edge 18 (EdgeHTML)',
  firefox4: 'Firefox 4',
  firefox12: 'Firefox 12',
  safari6: 'Safari 6.0',
  android4: 'Android Browser 4.0',
  safari10: 'Safari 10.0',
  ios12: 'Safari on iOS 12',
  'no-file-api': 'An engine without the File API',
};

export type ProfileName = keyof typeof profileTitles;

export const profileNames: string[] = Object.keys(profileTitles);
