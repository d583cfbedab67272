import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PackageManager } from './package-manager';

/** The checkout of tscgen that this runs from. An installed copy has none. */
export function findCheckout(): string | undefined {
  const root = fileURLToPath(new URL('../../..', import.meta.url));
  const marks = ['pnpm-workspace.yaml', 'packages/create-bootstrap/src'];
  return marks.every((mark) => existsSync(join(root, mark))) ? root : undefined;
}

interface LocalPackages {
  readonly dependencies: Record<string, string>;
  /** What the project must hold for them. */
  readonly files: Record<string, Buffer>;
}

/**
 * Points our packages at a checkout. They are links, but for Yarn, which gets
 * copies: version 1 would rewrite the checkout's own `node_modules`, and later
 * ones install neither the command nor the dependencies of a link.
 */
export function takeFromCheckout(
  wanted: Readonly<Record<string, string>>,
  checkout: string,
  manager: PackageManager,
): LocalPackages {
  const dependencies = { ...wanted };
  const files: Record<string, Buffer> = {};
  for (const name of Object.keys(wanted).filter(isOurs)) {
    const folder = join(checkout, 'packages', posix.basename(name));
    if (manager.name === 'yarn') {
      const copy = `.yarn/${name}`;
      dependencies[name] = `file:./${copy}`;
      for (const [path, bytes] of readAsPublished(folder)) {
        files[`${copy}/${path}`] = bytes;
      }
    } else {
      const protocol = manager.name === 'npm' ? 'file' : 'link';
      dependencies[name] = `${protocol}:${folder.replaceAll(sep, '/')}`;
    }
  }
  return { dependencies, files };
}

function isOurs(name: string): boolean {
  return name.startsWith('@tscgen/');
}

/** Our other packages become peers, as only the checkout knows their `workspace:` versions. */
function readAsPublished(folder: string): [path: string, bytes: Buffer][] {
  const manifest = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  delete manifest.devDependencies;
  for (const name of Object.keys(manifest.dependencies ?? {}).filter(isOurs)) {
    delete manifest.dependencies[name];
    manifest.peerDependencies = { ...manifest.peerDependencies, [name]: '*' };
  }
  const read = (path: string): [string, Buffer][] =>
    statSync(join(folder, path)).isDirectory()
      ? readdirSync(join(folder, path)).flatMap((name) =>
          read(`${path}/${name}`),
        )
      : [[path, readFileSync(join(folder, path))]];
  return [
    ['package.json', Buffer.from(JSON.stringify(manifest, null, 2))],
    ...(manifest.files as string[]).flatMap(read),
  ];
}
