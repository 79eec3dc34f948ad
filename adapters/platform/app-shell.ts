// Whether the page runs in a WebView or an installed web app. Only the user agent shows that, so
// each answer is a guess.

/** Android marks a WebView with `wv`; Apple's leaves `Safari` out of its user agent. */
const WEB_VIEW = /; wv\)|\((iP|Mac).*AppleWebKit(?!.*Safari)/;

/** The default user agents of Android's and Apple's WebViews, with no browser's name added. */
const BARE_ANDROID =
  /wv\)( (AppleWebKit|Version|Chrome|Safari)\/\S+| \(KHTML, like Gecko\)| Mobile)*$/;
const BARE_APPLE = /(WebKit\/\S+|Gecko\))( Mobile\/\w+)?$/;

/** Browsers that are built on a WebView, and handle downloads themselves. */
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
  return (
    APP.test(userAgent) || (!BROWSER.test(userAgent) && WEB_VIEW.test(userAgent) && !isInstalled())
  );
}

/** Whether the page is definitely in a WebView: its user agent is an unchanged one, or a known app's. */
export function isSurelyWebView(): boolean {
  const { userAgent } = navigator;
  const isNoBrowser =
    BARE_ANDROID.test(userAgent) || BARE_APPLE.test(userAgent) || APP.test(userAgent);
  return isNoBrowser && WEB_VIEW.test(userAgent) && !isInstalled();
}
