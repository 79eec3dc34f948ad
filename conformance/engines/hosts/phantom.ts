// Runs inside PhantomJS, and carries out the commands that appear in the file that it is given.

export type PhantomCommand =
  | { action: 'open'; url: string }
  | { action: 'upload'; selector: string; paths: string[] }
  | { action: 'click'; x: number; y: number };

interface WebPage {
  viewportSize: { width: number; height: number };
  onError(): void;
  open(url: string): void;
  close(): void;
  uploadFile(selector: string, paths: string[]): void;
  sendEvent(type: string, x: number, y: number): void;
}

interface Modules {
  fs: { exists(path: string): boolean; read(path: string): string; remove(path: string): void };
  system: { args: string[] };
  webpage: { create(): WebPage };
}

declare const require: <Name extends keyof Modules>(name: Name) => Modules[Name];
declare const phantom: { version: { major: number; minor: number; patch: number } };

const fs = require('fs');
const inbox = require('system').args[1]!;
let page: WebPage;

function open(url: string): void {
  page?.close();
  page = require('webpage').create();
  page.viewportSize = { width: 1280, height: 720 };
  // The harness reports errors; by default they would be printed among the replies.
  page.onError = () => {};
  page.open(url);
}

setInterval(() => {
  if (!fs.exists(inbox)) return;
  const command: PhantomCommand = JSON.parse(fs.read(inbox));
  fs.remove(inbox);
  if (command.action === 'open') open(command.url);
  else if (command.action === 'upload') page.uploadFile(command.selector, command.paths);
  else page.sendEvent('click', command.x, command.y);
  console.log('done');
}, 10);

const { major, minor, patch } = phantom.version;
console.log(`ready ${major}.${minor}.${patch}`);
