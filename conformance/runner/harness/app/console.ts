import { scope } from '../natives.ts';
import { show } from '../values.ts';

const MAX_LINES = 50;
const LEVELS = ['debug', 'log', 'info', 'warn', 'error'] as const;

/** The last lines of the page's console. */
export const consoleLines: string[] = [];

export function addConsoleLine(line: string): void {
  if (consoleLines.push(line) > MAX_LINES) consoleLines.shift();
}

function textOf(value: unknown): string {
  try {
    return typeof value === 'string' ? value : show(value);
  } catch {
    // A getter that throws must not break the app's call.
    return '[object]';
  }
}

/** Records the app's console calls, and what its Content-Security-Policy blocks. */
export function watchConsole(): void {
  const { console } = scope;
  LEVELS.forEach((level) => {
    const original = console?.[level];
    if (!original) return;
    console[level] = (...values: unknown[]) => {
      addConsoleLine(`${level}: ${values.map(textOf).join(' ')}`);
      // In IE 9 the console's methods have no `apply` of their own.
      Function.prototype.apply.call(original, console, values);
    };
  });
  document.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) => {
    // The browser asks for the icon, not the app.
    if (/\/favicon\.ico$/.test(blockedURI)) return;
    // Old WebKit gives the whole directive, and no URI for inline code.
    const name = violatedDirective.split(' ')[0];
    addConsoleLine(`Content-Security-Policy: ${name} blocked ${blockedURI || 'inline'}`);
  });
}
