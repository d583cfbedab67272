import { defineEdit, edit } from '@tscgen/core';
import questions from './(questions)';

export default defineEdit(() => {
  const { name } = questions.answers();
  const command = `vitest run -c vite.config.ts src/components/${name}.test.tsx`;
  return [edit.setKey(['scripts', `test:${name}`], command)];
});
