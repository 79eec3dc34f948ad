import { globalScope } from '../../adapters/platform/scope.ts';
import type { Installation } from '../install.ts';
import { installChosen, type InstallOptions } from '../select.ts';
import { urlRegistry } from '../standard/url/registry.ts';
import { retiredFeatures } from './index.ts';

/** `blobwright/auto` calls this once it has installed. */
type Host = { __blobwrightAfterAuto?(): void };

/** Installs the registry and the retired features that the options choose: all, by default. */
export function installRetired(options: InstallOptions = {}): Installation {
  // Always install the registry, even with `only`: `getFromObjectURL` needs it to find a
  // MediaStream.
  const only = Array.isArray(options.only) ? [urlRegistry.id, ...options.only] : options.only;
  const features = [urlRegistry, ...retiredFeatures];
  return installChosen(features, [urlRegistry.id, 'retired'], { ...options, only });
}

/**
 * Like `installRetired`, but runs again if `blobwright/auto` loads later. On an old engine, `auto`
 * adds the Blob, File, FileReader or URL that the retired members are defined on.
 */
export function installRetiredForGood(options: InstallOptions = {}): Installation {
  const host = globalScope as Host;
  const earlierHook = host.__blobwrightAfterAuto;
  const passes = [installRetired(options)];
  const installation: Installation = {
    ...passes[0]!,
    uninstall() {
      while (passes.length) passes.pop()!.uninstall();
      if (host.__blobwrightAfterAuto === catchUp) setHook(earlierHook);
    },
  };

  function catchUp(): void {
    earlierHook?.();
    if (!passes.length) return;
    const pass = installRetired(options);
    passes.push(pass);
    const isNew = (id: string): boolean => installation.patched.indexOf(id) < 0;
    installation.patched.push(...pass.patched.filter(isNew));
    installation.native = pass.native.filter(isNew);
    installation.unavailable = pass.unavailable.filter(isNew);
  }

  function setHook(value: (() => void) | undefined): void {
    if (value) Object.defineProperty(host, '__blobwrightAfterAuto', { value, configurable: true });
    else delete host.__blobwrightAfterAuto;
  }

  setHook(catchUp);
  return installation;
}
