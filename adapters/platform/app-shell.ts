/** Whether the page was opened from an icon on the home screen of iOS. */
export function isInstalledOnIOS(): boolean {
  return !!(navigator as { standalone?: boolean }).standalone;
}

/** Whether the page is in a WebView of Android, iOS or macOS, where a link to a Blob does nothing. */
export function isWebView(): boolean {
  const isEmbedded = /; wv\)|\((iP|Mac).*AppleWebKit(?!.*Safari)/.test(navigator.userAgent);
  return isEmbedded && !isInstalledOnIOS();
}
