import { hasNoBrowserslist } from '../compat/browsers.ts';
import { compat, type Compat } from '../compat/compat.ts';
import { asCommonJS, gzippedSizeOf, readModule, wordsOf } from '../compat/module-file.ts';
import { fetchTools } from '../engines/tools/get.ts';
import { tools } from '../engines/tools/index.ts';
import type { Invocation } from '../options/arguments.ts';
import { writeWhole } from '../report/write-whole.ts';
import { EXIT } from './conclude.ts';

/** Joins the versions of each browser: "chrome 70, 78; ie 11". Many become a span. */
function listOf(browsers: string[]): string {
  const names = [...new Set(browsers.map((label) => label.split(' ')[0]!))];
  const groups = names.map((name) => {
    const versions = browsers
      .filter((label) => label.startsWith(`${name} `))
      .map((label) => label.slice(name.length + 1))
      .reverse();
    const span = `${versions.length} versions from ${versions[0]} to ${versions.at(-1)}`;
    return `${name} ${versions.length > 3 ? `(${span})` : versions.join(', ')}`;
  });
  return groups.join('; ');
}

function section(title: string, browsersById: Record<string, string[]>): string[] {
  const rows = Object.entries(browsersById).map(
    ([id, list]) => `  ${id.padEnd(23)}${listOf(list)}`,
  );
  return rows.length ? [title, ...rows, ''] : [];
}

function describe({ reasons, unavailable, source, modules, unknown }: Compat): string {
  const parts = modules.filter((name) => name.startsWith('blobwright/es5/'));
  const lines = [
    ...section('Needed by:', reasons),
    ...section('Cannot be polyfilled in:', unavailable),
  ];
  if (unknown.length) lines.push(`Left out, since there is no data for them: ${listOf(unknown)}`);
  if (parts.length) lines.push(`Also needed: ${parts.join(', ')}`);
  if (parts.includes('blobwright/es5/streams')) {
    lines.push('If your app uses no streams, --no-streams leaves them out.');
  }
  lines.push(`Size: ${(gzippedSizeOf(source) / 1000).toFixed(1)} kB, minified and gzipped`);
  return lines.join('\n');
}

function check(path: string, source: string): number {
  const written = readModule(path);
  const [has, wants] = [wordsOf(written ?? ''), wordsOf(source)];
  const changes = [
    ...[...wants].filter((word) => !has.has(word)).map((word) => `  + ${word}`),
    ...[...has].filter((word) => !wants.has(word)).map((word) => `  - ${word}`),
  ];
  if (written !== undefined && !changes.length) {
    console.log(`${path} is up to date.`);
    return EXIT.asExpected;
  }
  console.log(`${path} is ${written ? 'stale' : 'missing'}. Run this command without --check.`);
  if (written) console.log(changes.join('\n'));
  return EXIT.differs;
}

export async function polyfills({ options }: Invocation, signal: AbortSignal): Promise<number> {
  const { targets, strict, out, except, noStreams } = options;
  if (options.check && !out) throw new Error('Cannot --check: name the file with --out');
  await fetchTools([tools.browserslist, ...(options.check ? [] : [tools.esbuild])], signal);
  if (targets === undefined && hasNoBrowserslist())
    console.log('This project has no browserslist, so the query "defaults" is used.\n');
  const needs = compat({ targets, strict, streams: !noStreams, except });
  const source = out?.endsWith('.cjs') ? asCommonJS(needs.source) : needs.source;
  if (options.check) return check(out!, source);

  // This refuses a file of the user's own before anything is printed or written.
  if (out) readModule(out);
  console.log(describe(needs));
  if (out) await writeWhole(out, source);
  console.log(
    out ? `Wrote ${out}. Import it before your own code.` : 'Write the module with --out FILE.',
  );
  return EXIT.asExpected;
}
