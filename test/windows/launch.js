// Runs Node with a working directory and a temporary folder that are spelled
// exactly as given, which Wine itself can't do: node launch.js CWD TEMP ARGS…
import { spawnSync } from 'node:child_process';

const [cwd, TEMP, ...args] = process.argv.slice(2);
const env = { ...process.env, TEMP, TMP: TEMP };
const { status, error } = spawnSync(process.execPath, args, {
  cwd,
  env,
  stdio: 'inherit',
});
if (error) throw error;
process.exitCode = status;
