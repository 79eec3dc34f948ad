// Runs inside PhantomJS: it opens a URL, and carries out the commands that appear in a file.

export type PhantomCommand =
  | { action: 'upload'; selector: string; paths: string[] }
  | { action: 'click'; x: number; y: number };

interface WebPage {
  viewportSize: { width: number; height: number };
  onError(): void;
  open(url: string): void;
  uploadFile(selector: string, paths: string[]): void;
  sendEvent(type: string, x: number, y: number): void;
}

interface Modules {
  fs: { exists(path: string): boolean; read(path: string): string; remove(path: string): void };
  system: { args: [script: string, url: string, inbox: string] };
  webpage: { create(): WebPage };
}

declare const require: <Name extends keyof Modules>(name: Name) => Modules[Name];

const fs = require('fs');
const [, url, inbox] = require('system').args;

const page = require('webpage').create();
page.viewportSize = { width: 1280, height: 720 };
// The harness reports errors; by default they would be printed among the replies.
page.onError = () => {};
page.open(url);

setInterval(() => {
  if (!fs.exists(inbox)) return;
  const command: PhantomCommand = JSON.parse(fs.read(inbox));
  fs.remove(inbox);
  if (command.action === 'upload') page.uploadFile(command.selector, command.paths);
  else page.sendEvent('click', command.x, command.y);
  console.log('done');
}, 10);
