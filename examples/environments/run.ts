// The generator as a plain script, with no config and no command: tsx run.ts
import { Tpl } from '@tscgen/cli';
import { defineDir, PrinterContext } from '@tscgen/core';
import { production, staging } from './environments.js';
import { iniPrinter } from './ini-printer.js';

const service = await Tpl.fromPath(import.meta, './service');

await defineDir({
  staging: service.withContext(staging),
  production: service.withContext(production),
})
  .withContext(PrinterContext.appendedBy(iniPrinter))
  .write(new URL('./out/deploy', import.meta.url));

console.log('Wrote out/deploy.');
