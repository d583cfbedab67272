const NAMES = ['npm', 'pnpm', 'yarn', 'bun'] as const;

export interface PackageManager {
  readonly name: (typeof NAMES)[number];
  readonly major: number;
}

/** The package manager that started this process, or else npm. */
export function detectPackageManager(): PackageManager {
  const [used, version = ''] = (process.env.npm_config_user_agent ?? '').split(
    '/',
  );
  return {
    name: NAMES.find((name) => name === used) ?? 'npm',
    major: parseInt(version),
  };
}

/** How each runs the command of a dependency. */
const EXEC = { npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn run', bun: 'bunx' };

/** Puts a text's npm commands into a manager's own words. They keep `run`, as `yarn check` is a command of Yarn 1. */
export function translateCommands(
  text: string,
  { name }: PackageManager,
): string {
  if (name === 'npm') return text;
  return text
    .replace(/\bnpm (?:run\b|(?=start\b))\s?/g, `${name} run `)
    .replace(/\bnpx\b/g, EXEC[name]);
}
