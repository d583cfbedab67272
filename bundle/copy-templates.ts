import * as fs from 'node:fs';
import { join } from 'node:path';

/** Copies a folder of templates, in which `@tscgen/core` becomes `tscgen/core`, and so on. */
export function copyTemplates(from: string, to: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) {
      copyTemplates(source, target);
    } else {
      const text = fs.readFileSync(source, 'utf8');
      fs.writeFileSync(
        target,
        text.replaceAll(" from '@tscgen/", " from 'tscgen/"),
      );
    }
  }
}
