import * as t from '@tscgen/builders';
import { defineFile } from '@tscgen/core';
import { app } from './app.module.js';

const NestFactory = t.external('@nestjs/core', 'NestFactory');

export default defineFile(
  () => t.code`
    const app = await ${NestFactory}.create(${app.ref('AppModule')});
    await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
    console.log('Listening on', await app.getUrl());
  `,
);
