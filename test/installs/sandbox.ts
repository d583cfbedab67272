import { exec } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = path.resolve(
  fileURLToPath(import.meta.url),
  '../../..',
);

export const readJson = (...parts: string[]) =>
  JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));

/** A folder outside the checkout, whose commands have their own npmrc and caches. A `PATH` goes before the usual one. */
export function openFolder(
  temp: string,
  name: string,
  settings: Record<string, string> = {},
) {
  const root = path.join(temp, name);
  fs.mkdirSync(root, { recursive: true });
  const at = (file: string) => path.join(root, file);
  const usual = environment(temp);
  const PATH = [settings.PATH, usual.PATH].filter(Boolean).join(path.delimiter);
  const env = { ...usual, ...settings, PATH };
  return {
    root,
    at,
    read: (file: string) => fs.readFileSync(at(file), 'utf8'),
    list: (folder = '.') => fs.readdirSync(at(folder)).sort(),
    write(files: Record<string, string>) {
      for (const [file, text] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(at(file)), { recursive: true });
        fs.writeFileSync(at(file), text);
      }
    },
    /** Resolves to what the command printed, and rejects with it if the command fails. */
    run: (command: string, cwd = '.') =>
      new Promise<string>((resolve, reject) => {
        const options = {
          cwd: path.resolve(root, cwd),
          env,
          maxBuffer: 1 << 26,
        };
        exec(command, options, (error, stdout) =>
          error ? reject(new Error(error.message + stdout)) : resolve(stdout),
        ).stdin?.end();
      }),
  };
}

export type Folder = ReturnType<typeof openFolder>;

/** Without what a package manager added on its way here, which points into the checkout. */
function environment(temp: string): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^((p?npm|yarn|bun)_.*|INIT_CWD|NODE_PATH|NODE_ENV|PATH|FORCE_COLOR)$/i.test(
        name,
      ),
  );
  const folders = (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter((folder) => !folder.startsWith(checkout + path.sep));
  return {
    ...Object.fromEntries(inherited),
    PATH: [path.join(temp, 'tools/node_modules/.bin'), ...folders].join(
      path.delimiter,
    ),
    NO_COLOR: '1',
    npm_config_userconfig: path.join(temp, 'npmrc'),
    npm_config_cache: path.join(temp, 'npm-cache'),
    npm_config_store_dir: path.join(temp, 'pnpm-store'),
    XDG_CACHE_HOME: path.join(temp, 'cache'),
    XDG_CONFIG_HOME: path.join(temp, 'config'),
    XDG_DATA_HOME: path.join(temp, 'data'),
    XDG_STATE_HOME: path.join(temp, 'state'),
  };
}
