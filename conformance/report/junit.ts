import { API_TITLES, partsOf } from './apis.ts';
import { markup, type Markup } from './escape.ts';
import { factsOf } from './expectations/wording.ts';
import type { Verdict } from './expectations/judge.ts';
import { outcomesOf, type Outcome } from './outcome.ts';
import type { Results, Run } from './results.ts';
import { labelOf, nameOf } from './places.ts';
import { totalsOf } from './totals.ts';

interface TestCase {
  name: string;
  /** The element that says why it did not simply pass. */
  element?: 'failure' | 'error' | 'skipped';
  message?: string;
  detail?: string;
  /** In milliseconds. */
  duration?: number;
}

/** Only what fails the command is a JUnit failure, so that a CI system agrees with the exit code. */
function endingOf(outcome: Outcome): Pick<TestCase, 'element' | 'message'> {
  const { kind, message = '', reason } = outcome;
  switch (kind) {
    case 'pass':
      return {};
    case 'skip':
      return { element: 'skipped', message };
    case 'fail':
      return { element: 'skipped', message: `Fails natively: ${message}` };
    case 'expected-failure':
      return { element: 'skipped', message: `Fails as expected: ${reason}` };
    case 'expected-harm':
      return { element: 'skipped', message: `Harm, as expected: ${reason}` };
    case 'harm':
      return { element: 'failure', message: `Harm: ${message}` };
    case 'unexpected-failure':
      return { element: 'failure', message };
    case 'unexpected-pass':
      return { element: 'failure', message: 'Passes, but is expected to fail' };
  }
}

function toTestCase(outcome: Outcome): TestCase {
  const detail = factsOf(outcome)
    .map(({ label, text }) => `${label}: ${text}`)
    .join('\n');
  return { name: outcome.id, duration: outcome.duration, detail, ...endingOf(outcome) };
}

const count = (tests: TestCase[], wanted: TestCase['element']): number =>
  tests.filter(({ element }) => element === wanted).length;

const secondsOf = (tests: TestCase[]): string =>
  (tests.reduce((sum, { duration = 0 }) => sum + duration, 0) / 1000).toFixed(3);

/** The attributes that Jenkins's schema, junit-10.xsd, allows on both a suite and the root. */
function counts(tests: TestCase[]): Markup {
  return markup`tests="${tests.length}" failures="${count(tests, 'failure')}" errors="${count(tests, 'error')}" time="${secondsOf(tests)}"`;
}

function testCase(className: string, test: TestCase): Markup {
  const { name, element, message, detail } = test;
  const why = element
    ? markup`<${element} message="${message}">${detail}</${element}>`
    : detail && markup`<system-out>${detail}</system-out>`;
  return markup`    <testcase classname="${className}" name="${name}" time="${secondsOf([test])}">${why}</testcase>\n`;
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
  const idle = verdict.idleRuns.find((one) => nameOf(one) === nameOf(run) && one.mode === run.mode);
  const message = run.error ?? idle?.error;
  const errors: TestCase[] = message
    ? [{ name: 'the run finishes', element: 'error', message }]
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
  const suite = markup`  <testsuite name="${name}" ${counts(all)} skipped="${count(all, 'skipped')}">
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
