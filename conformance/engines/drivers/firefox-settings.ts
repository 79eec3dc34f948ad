import { LOOPBACK_HOSTS, refusingProxy } from '../system/loopback.ts';
import type { SessionOptions } from '../types.ts';

export type Preferences = Record<string, string | number | boolean>;

/** Services that automation leaves on, or turns off only after they have started. */
const NO_BACKGROUND_WORK: Preferences = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'browser.newtab.preload': false,
  'browser.region.network.url': '',
  'browser.search.geoip.url': '',
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.startup.page': 0,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.unified': false,
  // Spare processes are half the work of a launch.
  'dom.ipc.processPrelaunch.enabled': false,
};

async function loopbackOnly(): Promise<Preferences> {
  const port = await refusingProxy();
  return {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.no_proxies_on': LOOPBACK_HOSTS.join(),
    // Firefox's own services would try again without the proxy.
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.dns.disablePrefetch': true,
    // DNS over HTTPS is off.
    'network.trr.mode': 5,
  };
}

/** The settings of `about:config` that every Firefox starts with. */
export async function commonPreferences({ online }: SessionOptions): Promise<Preferences> {
  return { ...NO_BACKGROUND_WORK, ...(!online && (await loopbackOnly())) };
}

/** As root, Firefox refuses to start if one of its folders is another user's, as in a CI's container. */
export function firefoxEnvironment(home: string): NodeJS.ProcessEnv {
  return {
    HOME: home,
    XDG_CACHE_HOME: home,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    XDG_RUNTIME_DIR: home,
  };
}
