import { isTscgenError, readData } from '@tscgen/core';
import { localeFiles, type Messages } from './locales.js';

const [source, folder] = process.argv.slice(2);
if (!source || !folder) {
  console.error('Usage: node dist/main.js MESSAGES FOLDER');
  process.exit(2);
}

try {
  const tree = localeFiles(readData<Messages>(source));
  const { written, unchanged } = await tree.write(folder);
  console.log(`${written.length} written, ${unchanged.length} unchanged`);
} catch (error) {
  if (!isTscgenError(error)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
