// Adds up vitest's reports over the steps of .ci/run.
import * as fs from 'node:fs';
import { join } from 'node:path';

const [command, tally, status, step] = process.argv.slice(2);

/** Reads the reports that the last step left, and removes them so that none counts twice. */
function takeReports() {
  const inside = (folder) =>
    fs.readdirSync(folder).map((name) => join(folder, name));
  return [
    'docs',
    'test',
    'test/windows',
    ...['packages', 'examples'].flatMap(inside),
  ]
    .map((folder) => join(folder, '.vitest/report.json'))
    .filter((file) => fs.existsSync(file))
    .map((file) => {
      const report = JSON.parse(fs.readFileSync(file, 'utf8'));
      fs.rmSync(file);
      return report;
    });
}

const sum = (rows, key) => rows.reduce((total, row) => total + row[key], 0);

if (command === 'reset') {
  takeReports();
} else if (command === 'add') {
  const reports = takeReports();
  const failed = sum(reports, 'numFailedTests');
  const row = {
    step,
    passed: sum(reports, 'numPassedTests'),
    // A step that fails outside any test, such as the linter, counts as one failure.
    failed: status === '0' ? failed : Math.max(failed, 1),
    skipped: sum(reports, 'numPendingTests'),
  };
  fs.appendFileSync(tally, `${JSON.stringify(row)}\n`);
} else {
  const rows = fs
    .readFileSync(tally, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  for (const row of rows) {
    const tests = row.passed > 0 ? ` (${row.passed} tests)` : '';
    console.log(`${row.failed > 0 ? 'FAIL' : 'ok  '} ${row.step}${tests}`);
  }
  const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((key) =>
    sum(rows, key),
  );
  console.log(
    `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`,
  );
  process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
}
