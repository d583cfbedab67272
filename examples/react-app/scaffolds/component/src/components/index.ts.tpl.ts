import { exportBuilder } from '@tscgen/builders';
import { defineEdit, edit } from '@tscgen/core';
import questions from '../../(questions)';

export default defineEdit(() => {
  const { name } = questions.answers();
  return [edit.addStatement(exportBuilder(`./${name}`).addNamed(name))];
});
