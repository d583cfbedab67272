import { spawn, spawnSync } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { bin } from './project';

/** The `script` of util-linux runs a command on a terminal of its own. */
export const hasScript = /util-linux/.test(
  String(spawnSync('script', ['--version']).stdout),
);

export function startOnTerminal(project, args) {
  const command = `stty cols 80 rows 24; "${process.execPath}" "${bin}" ${args}`;
  const child = spawn('script', ['-qec', command, '/dev/null'], {
    cwd: project.root,
    env: {
      ...process.env,
      TERM: 'xterm',
      NO_COLOR: '1',
      FORCE_COLOR: undefined,
    },
  });
  onTestFinished(() => void child.kill());
  let screen = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
  const exited = new Promise((resolve) => child.on('close', resolve));
  return { child, exited, screen: () => screen };
}
