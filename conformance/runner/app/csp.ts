/** What a Content-Security-Policy must let through, for the harness to run in the app's page. */
export interface HarnessAccess {
  /** The URL of the folder that holds the harness's scripts and takes its requests. */
  base: string;
  /** The nonce on the harness's script elements. */
  nonce: string;
  /** The page runs in a frame of the runner's, as under `blobwright serve`. */
  framed: boolean;
}

function amendPolicy(policy: string, { base, nonce, framed }: HarnessAccess): string {
  const directives = new Map<string, string[]>();
  for (const directive of policy.split(';')) {
    const [name, ...sources] = directive.trim().split(/\s+/);
    // Of two directives with one name, the first counts.
    if (name && !directives.has(name.toLowerCase())) directives.set(name.toLowerCase(), sources);
  }

  function allow(name: string, sources: string[] | undefined): void {
    if (!sources) return;
    // 'strict-dynamic' ignores URLs. Elsewhere a nonce would switch off the app's 'unsafe-inline'.
    const needsNonce =
      name !== 'connect-src' && sources.some((one) => /^'strict-dynamic'$/i.test(one));
    const kept = sources.filter((one) => !/^'none'$/i.test(one));
    directives.set(name, [...kept, base, ...(needsNonce ? [`'nonce-${nonce}'`] : [])]);
  }
  for (const name of ['script-src', 'connect-src'])
    allow(name, directives.get(name) ?? directives.get('default-src'));
  allow('script-src-elem', directives.get('script-src-elem'));

  // The proxy speaks plain HTTP.
  directives.delete('upgrade-insecure-requests');
  if (framed) directives.delete('frame-ancestors');
  return [...directives].map(([name, sources]) => [name, ...sources].join(' ')).join('; ');
}

/** Adds the harness's folder to each policy in a header. All else stays in force for the app. */
export function allowHarness(policies: string, access: HarnessAccess): string {
  return policies
    .split(',')
    .map((policy) => amendPolicy(policy, access))
    .join(', ');
}
