// A test runner for Stryker. Its own one for vitest starts a worker for each mutant and leaves the switches of all the
// others in the code, which makes a run take hours.
import { readFileSync, writeFileSync } from 'node:fs';
import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';
import { bundleSuite, compileSuite } from './suite.js';

const SWITCH = /stryMutAct_9fa48\d*\("(\d+)"\)/g;
const COUNTER = /stryCov_9fa48\d*\(("[^)]*")\)/g;

/** The first run leaves its times here, in Stryker's sandbox, for the other processes. */
const TIMES = 'test-times.json';

let bundle;

/** The tests with one mutant switched on, and with nothing left of the others. */
function suiteWith(activeId, { onReached, onActive }) {
  const code = (bundle ??= bundleSuite())
    .replace(SWITCH, (_, id) => (id === activeId ? 'onActive()' : 'false'))
    .replace(COUNTER, (_, ids) => (onReached ? `onReached(${ids.replaceAll('"', '')})` : '0'));
  return compileSuite(code, { onReached, onActive });
}

async function failureOf(test) {
  try {
    await test.run();
    return undefined;
  } catch (error) {
    return String(error).slice(0, 200);
  }
}

async function dryRun() {
  let reached = [];
  const onReached = (...ids) => ids.forEach((id) => (reached[id] = 1));
  const load = suiteWith(undefined, { onReached });
  const { length } = load();
  const mutantCoverage = { static: { ...reached }, perTest: {} };
  const tests = [];
  // Stryker adds any time outside a test to the time limit of each mutant, so loading is reported as one more test.
  const loading = { id: 'loading', name: 'loading', status: TestStatus.Success, timeSpentMs: 0 };
  for (let i = 0; i < length; i++) {
    const loadStart = performance.now();
    // Loaded anew, since a cache that an earlier test filled would hide code from this one.
    const test = load()[i];
    loading.timeSpentMs += performance.now() - loadStart;
    reached = [];
    const start = performance.now();
    const failureMessage = await failureOf(test);
    const status = failureMessage ? TestStatus.Failed : TestStatus.Success;
    tests.push({ id: test.id, name: test.name, status, failureMessage, timeSpentMs: performance.now() - start });
    mutantCoverage.perTest[test.id] = { ...reached };
  }
  writeFileSync(TIMES, JSON.stringify(tests.map(({ timeSpentMs }) => timeSpentMs)));
  return { status: DryRunStatus.Complete, tests: [...tests, loading], mutantCoverage };
}

/** Mutants come in the order of the code, so the tests that killed the last few go first. */
let recentKillers = [];

async function mutantRun({ activeMutant, testFilter }) {
  const times = JSON.parse(readFileSync(TIMES, 'utf8'));
  let [hits, isLate, deadline] = [0, false, performance.now() + 3000];
  // This ends an endless loop without the cost of a new process.
  function onActive() {
    if (++hits % 64 === 0) isLate ||= performance.now() > deadline;
    if (isLate) throw new Error('out of time');
    return true;
  }
  const detected = (failureMessage, killedBy, nrOfTests) =>
    isLate
      ? { status: MutantRunStatus.Timeout }
      : { status: MutantRunStatus.Killed, failureMessage, killedBy, nrOfTests };

  let tests;
  try {
    tests = suiteWith(activeMutant.id, { onActive })().filter(({ id }) => testFilter?.includes(id) ?? true);
  } catch (error) {
    return detected(`the tests do not load: ${error}`, [], 0);
  }
  const cost = ({ id }) => times[id] / (recentKillers.includes(id) ? 100 : 1);
  for (const [done, test] of tests.sort((a, b) => cost(a) - cost(b)).entries()) {
    deadline = performance.now() + 2000 + 4 * times[test.id];
    const failure = await failureOf(test);
    if (!failure && !isLate) continue;
    recentKillers = [...new Set([test.id, ...recentKillers])].slice(0, 8);
    return detected(failure, [test.id], done + 1);
  }
  return { status: MutantRunStatus.Survived, nrOfTests: tests.length };
}

const runner = { capabilities: () => ({ reloadEnvironment: true }), dryRun, mutantRun };

export const strykerPlugins = [declareValuePlugin(PluginKind.TestRunner, 'bundled', runner)];
