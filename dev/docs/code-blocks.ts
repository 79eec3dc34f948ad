import { readdirSync, readFileSync } from 'node:fs';

export interface CodeBlock {
  page: string;
  /** The line of the opening fence. */
  line: number;
  language: string;
  code: string;
}

export const pages = ['README.md', 'CONTRIBUTING.md'].concat(
  readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
);

/** Every fenced block of the manual. */
export const codeBlocks: CodeBlock[] = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return Array.from(text.matchAll(/^ *```(\w*)\n([^]*?)^ *```/gm), (match) => ({
    page,
    line: text.slice(0, match.index).split('\n').length,
    language: match[1]!,
    code: match[2]!,
  }));
});

export function blocksIn(...languages: string[]): CodeBlock[] {
  return codeBlocks.filter(({ language }) => languages.includes(language));
}
