import type { Results, Run } from './results.ts';
import { markup, type Markup } from './escape.ts';
import { factsOf } from './expectations/format-verdict.ts';
import type { Verdict } from './expectations/judge.ts';
import { outcomesOf, type Outcome } from './outcome.ts';
import { labelOf } from './targets.ts';

interface TestCase {
  name: string;
  /** The element that says why it is no plain pass. */
  element?: 'failure' | 'error' | 'skipped';
  message?: string;
  detail?: string;
}

/** Only what fails the command is a JUnit failure, so that a CI system agrees with the exit code. */
function toTestCase(outcome: Outcome): TestCase {
  const { id: name, kind, message = '', reason } = outcome;
  const detail = factsOf(outcome)
    .map(([label, text]) => `${label}: ${text}`)
    .join('\n');
  switch (kind) {
    case 'pass':
      return { name };
    case 'skip':
      return { name, element: 'skipped', message };
    case 'fail':
      return { name, element: 'skipped', message: `Fails natively: ${message}`, detail };
    case 'expected-failure':
      return { name, element: 'skipped', message: `Fails as expected: ${reason}`, detail };
    case 'expected-harm':
      return { name, element: 'skipped', message: `Harm, as expected: ${reason}`, detail };
    case 'harm':
      return { name, element: 'failure', message: `Harm: ${message}`, detail };
    case 'unexpected-failure':
      return { name, element: 'failure', message, detail };
    case 'unexpected-pass':
      return { name, element: 'failure', message: 'Passes, but is expected to fail', detail };
  }
}

function testCasesOf(run: Run, verdict: Verdict): TestCase[] {
  const tests = outcomesOf(run, verdict).map(toTestCase);
  if (run.error) tests.push({ name: 'the run finishes', element: 'error', message: run.error });
  return tests;
}

function counts(tests: TestCase[]): Markup {
  const count = (wanted: string): number =>
    tests.filter(({ element }) => element === wanted).length;
  return markup`tests="${tests.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function testCase(suite: string, { name, element, message, detail }: TestCase): Markup {
  const why = element && markup`<${element} message="${message}">${detail}</${element}>`;
  return markup`    <testcase classname="${suite}" name="${name}">${why}</testcase>\n`;
}

function testSuite(run: Run, tests: TestCase[]): Markup {
  const name = `${labelOf(run)} ${run.mode}`;
  return markup`  <testsuite name="${name}" ${counts(tests)}>
    <properties><property name="engine" value="${run.engine} ${run.engineVersion}"/></properties>
${tests.map((test) => testCase(name, test))}  </testsuite>\n`;
}

/** The content of `junit.xml`: one suite a run. */
export function renderJUnit({ runs }: Results, verdict: Verdict): string {
  const tests = runs.map((run) => testCasesOf(run, verdict));
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="blobwright" ${counts(tests.flat())}>
${runs.map((run, index) => testSuite(run, tests[index]!))}</testsuites>\n`.source;
}
