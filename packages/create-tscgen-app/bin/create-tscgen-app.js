#!/usr/bin/env node
import { main } from '@tscgen/create-bootstrap';

process.exitCode = await main(process.argv.slice(2));
