import { userDisplay } from '../system/machine.ts';
import { announcement } from '../waiting.ts';
import type { Workspace } from '../workspace.ts';

async function startDisplay(workspace: Workspace): Promise<string> {
  const args = ['-displayfd', '1', '-screen', '0', '1280x900x24', '-terminate', '-nolock'];
  // Without a socket file, a killed server leaves nothing behind; clients use the abstract socket.
  const xvfb = workspace.start('Xvfb', [...args, '-nolisten', 'tcp', '-nolisten', 'unix']);
  return `:${await announcement(xvfb, xvfb.child.stdout!, /^(\d+)$/)}`;
}

/**
 * An environment in which WebKitGTK writes only to the workspace. It needs a display even unseen;
 * WPE needs none.
 */
export async function gtkEnvironment(
  workspace: Workspace,
  downloadFolder: string,
  display: 'own' | 'user' | 'none' = 'own',
): Promise<NodeJS.ProcessEnv> {
  return {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    ...(display === 'user' && userDisplay()),
    ...(display === 'own' && { DISPLAY: await startDisplay(workspace) }),
    // Downloads land in the home folder, so all else has to go elsewhere.
    HOME: downloadFolder,
    XDG_CACHE_HOME: workspace.folder('cache'),
    XDG_CONFIG_HOME: workspace.folder('config'),
    XDG_DATA_HOME: workspace.folder('data'),
    XDG_RUNTIME_DIR: workspace.root,
    TMPDIR: workspace.root,
    // A session bus would start on demand, and outlive the browser.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
}
