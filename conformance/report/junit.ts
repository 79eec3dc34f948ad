import { API_TITLES, partsOf } from './apis.ts';
import { markup, type Markup } from './escape.ts';
import { factsOf } from './expectations/wording.ts';
import type { Verdict } from './expectations/judge.ts';
import { outcomesOf, type Outcome } from './outcome.ts';
import type { Results, Run } from './results.ts';
import { labelOf } from './targets.ts';
import { totalsOf } from './totals.ts';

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

function counts(tests: TestCase[]): Markup {
  const count = (wanted: string): number =>
    tests.filter(({ element }) => element === wanted).length;
  return markup`tests="${tests.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function testCase(className: string, { name, element, message, detail }: TestCase): Markup {
  const why = element && markup`<${element} message="${message}">${detail}</${element}>`;
  return markup`    <testcase classname="${className}" name="${name}">${why}</testcase>\n`;
}

function property(name: string, value: string): Markup {
  return markup`      <property name="${name}" value="${value}"/>\n`;
}

/** A run as a suite, with a class for each API. */
function testSuite(results: Results, run: Run, verdict: Verdict): [Markup, TestCase[]] {
  const name = `${labelOf(run)} ${run.mode}`;
  const classes = partsOf({ ...results, runs: [run] }).map(({ api, runs: [part] }) => ({
    title: API_TITLES[api],
    totals: totalsOf(part),
    tests: outcomesOf(part!, verdict).map(toTestCase),
  }));
  const errors: TestCase[] = run.error
    ? [{ name: 'the run finishes', element: 'error', message: run.error }]
    : [];
  const all = [...classes.flatMap(({ tests }) => tests), ...errors];
  const properties = [
    property('engine', `${run.engine} ${run.engineVersion}`),
    ...classes.map(({ title, totals }) => property(title, totals)),
  ];
  const cases = [
    ...classes.map(({ title, tests }) => tests.map((test) => testCase(`${name}: ${title}`, test))),
    ...errors.map((error) => testCase(name, error)),
  ];
  const suite = markup`  <testsuite name="${name}" ${counts(all)}>
    <properties>
${properties}    </properties>
${cases}  </testsuite>\n`;
  return [suite, all];
}

/** The content of `junit.xml`: one suite a run. */
export function renderJUnit(results: Results, verdict: Verdict): string {
  const suites = results.runs.map((run) => testSuite(results, run, verdict));
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="blobwright" ${counts(suites.flatMap(([, tests]) => tests))}>
${suites.map(([suite]) => suite)}</testsuites>\n`.source;
}
