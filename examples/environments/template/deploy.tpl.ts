// Makes the folder out/deploy, with a copy of service/ for each environment.
import { Tpl } from '@tscgen/cli';
import { defineDir, PrinterContext } from '@tscgen/core';
import { production, staging } from '../environments.js';
import { iniPrinter } from '../ini-printer.js';

const service = await Tpl.fromPath(import.meta, '../service');

export default defineDir({
  staging: service.withContext(staging),
  production: service.withContext(production),
}).withContext(PrinterContext.appendedBy(iniPrinter));
