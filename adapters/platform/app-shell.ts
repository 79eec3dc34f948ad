// What holds a page besides a browser's tab. Nothing but the user agent tells, so each is a guess.

/** Android marks a WebView with `wv`; one of Apple's does not call itself Safari. */
const WEB_VIEW = /; wv\)|\((iP|Mac).*AppleWebKit(?!.*Safari)/;

/** The user agents of Android's and Apple's WebView themselves, to which no browser has added its name. */
const BARE_ANDROID =
  /wv\)( (AppleWebKit|Version|Chrome|Safari)\/\S+| \(KHTML, like Gecko\)| Mobile)*$/;
const BARE_APPLE = /(WebKit\/\S+|Gecko\))( Mobile\/\w+)?$/;

/** Browsers that are built on a WebView, and download by themselves. */
const BROWSER = /Browser|Opera|OP(R|T|X|iOS)\/|DuckDuckGo|Ddg\/|Focus\//;

/** Apps that show links in a WebView, some of them under Safari's name. */
const APP = /FBA[NV]|Instagram|\bLine\/|Snapchat|MicroMessenger/;

/** An iPad calls itself a Mac, but has a touch screen. */
export function isIOS(): boolean {
  const { userAgent, maxTouchPoints } = navigator;
  return /\(iP/.test(userAgent) || (/\(Mac/.test(userAgent) && maxTouchPoints > 1);
}

/** A web app that was opened from its icon, on iOS or from a Mac's Dock. */
function isInstalled(): boolean {
  return !!(navigator as { standalone?: boolean }).standalone;
}

export function isInstalledOnIOS(): boolean {
  return isInstalled() && isIOS();
}

/** Whether the page may be in an app's WebView, where a link to a Blob does nothing. */
export function mayBeWebView(): boolean {
  const { userAgent } = navigator;
  if (APP.test(userAgent)) return true;
  return WEB_VIEW.test(userAgent) && !BROWSER.test(userAgent) && !isInstalled();
}

/** Whether the user agent leaves no room for a browser: it is a bare WebView's, or a known app's. */
export function isSurelyWebView(): boolean {
  const { userAgent } = navigator;
  const isNoBrowser = [BARE_ANDROID, BARE_APPLE, APP].some((name) => name.test(userAgent));
  return isNoBrowser && WEB_VIEW.test(userAgent) && !isInstalled();
}
