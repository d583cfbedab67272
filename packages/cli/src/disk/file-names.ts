import path from 'node:path';

/** Whether a file belongs to an installed package, and so not to the user. */
export function isInstalled(file: string): boolean {
  return file.split(path.sep).includes('node_modules');
}

export function isTypeScript(file: string): boolean {
  return /\.([cm]?ts|tsx)$/i.test(file);
}

/** TypeScript or JavaScript. */
export function isSourceCode(file: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/i.test(file);
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.[cm]?ts$/i.test(file);
}
