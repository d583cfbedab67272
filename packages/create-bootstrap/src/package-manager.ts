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
