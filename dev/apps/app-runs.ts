import { drivers } from '../../conformance/playwright/drivers.ts';
import { environmentOfNode } from '../node-versions/get-node.ts';
import type { Run } from './run-playwright.ts';

/** To look for false alarms, raise it: `RUNS=10`. `ENGINES` takes a comma list. */
const { RUNS = '1', ENGINES } = process.env;

export const NODES = ['20', '24'];

/** A run on every engine and some profiles, under a major version of Node. */
export async function everywhere(node: string, profiles: string[]): Promise<Run> {
  const isThisNode = process.versions.node.startsWith(`${node}.`);
  return {
    on: { engines: ENGINES?.split(',') ?? Object.keys(drivers), profiles },
    args: [`--repeat-each=${RUNS}`],
    env: isThisNode ? undefined : await environmentOfNode(node),
  };
}
