// Package managers run `prepare` for an install from git, which needs the bundle,
// and also for an install that starts in this checkout, which does not.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';

const real = (folder) => join(realpathSync.native(folder), sep);

if (!real(process.env.INIT_CWD ?? '.').startsWith(real('.'))) {
  execSync('npm run prepack', { stdio: 'inherit' });
}
