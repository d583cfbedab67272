import { describe, expect, test, vi } from 'vitest';
import { writes } from './outcome';
import { createProject } from './project';
import { hasScript, startOnTerminal } from './terminal';

function onTerminal(files, args = '') {
  const project = createProject(files);
  return { project, ...startOnTerminal(project, `generate ${args}`) };
}

const slow = {
  'template/a.tpl.ts': writes(
    'await new Promise((done) => setTimeout(done, 1500, 1))',
  ),
};

describe.skipIf(!hasScript)('on a terminal', () => {
  test('a slow run shows its stages, and clears the last one', async () => {
    const { exited, screen } = onTerminal(slow);
    expect(await exited).toBe(0);
    expect(screen()).toMatch(/^running templates\.\.\.\r\ncomparing\.\.\. \d/);
    expect(screen()).toContain('D\x1b[0K+ out/a');
  });

  test('--quiet shows none', async () => {
    const { exited, screen } = onTerminal(slow, '--quiet');
    expect(await exited).toBe(0);
    expect(screen()).toBe('');
  });

  test.each([
    [
      'readline',
      `const lines = require('node:readline/promises').createInterface(process.stdin, process.stdout);
       const name = await lines.question('Name? ');
       lines.close();`,
    ],
    [
      'plain writes and reads',
      `require('node:fs').writeSync(1, 'Name? ');
       const name = String(await require('node:events').once(process.stdin, 'data')).trim();`,
    ],
    [
      'another program',
      `const asker = require('node:child_process').spawn('sh', ['-c', 'printf "Name? "; read name; printf $name >&3'], { stdio: [0, 1, 2, 'pipe'] });
       const name = String(await require('node:events').once(asker.stdio[3], 'data'));`,
    ],
  ])("nothing is drawn over a template's prompt from %s", async (_, prompt) => {
    const { project, child, exited, screen } = onTerminal({
      'template/a.tpl.ts': writes('name', prompt),
    });
    await vi.waitUntil(() => screen().includes('Name? '), { timeout: 120_000 });
    await new Promise((wake) => setTimeout(wake, 1500));
    const afterPrompt = screen().split('Name? ')[1];
    // All that may follow is readline's own placing of the cursor.
    expect(['', '\x1b[7G']).toContain(afterPrompt);
    child.stdin.write('Ada\r');
    expect(await exited).toBe(0);
    expect(project.read('out/a')).toBe('Ada');
  });
});
