import { expect, it } from 'vitest';
import { defineFile, defineQuestions, Vars } from '../src';
import { contents, failure } from './trees';

const questions = defineQuestions({
  name: { message: 'Name?' },
  style: { message: 'Style?', choices: ['css'], when: () => false },
});
const answers = defineFile(() => questions.answers());

it('gives a template the answers, and no other vars', async () => {
  const given = answers.withContext(new Vars({ name: 'a', other: 1 }));
  expect(await contents({ 'a.yaml': given })).toEqual({
    'a.yaml': 'name: a\n',
  });
});

it('says which answer is missing outside a scaffold', async () => {
  const error = await failure({ 'a.yaml': answers });
  expect(error.summary).toBe("The question 'name' has no answer here.");
});

it.each([
  [[{ message: 'A?' }], /takes names with their questions/],
  [{ 'a b': { message: 'A?' } }, /can't be a flag/],
  [{ a: 'A?' }, /has no message/],
  [{ a: { message: 'A?', defualt: 1 } }, /Did you mean 'default'/],
  [{ a: { message: 'A?', when: true } }, /Give a function/],
  [{ a: { message: 'A?', type: 'confirm' } }, /text, boolean, number/],
  [{ a: { message: 'A?', choices: [] } }, /can't offer/],
  [{ a: { message: 'A?', choices: ['b'], default: 'c' } }, /Give one of b/],
  [{ a: { message: 'A?', type: 'number', default: '1' } }, /Give a number/],
])('refuses %j', (given, message) => {
  expect(() => defineQuestions(given)).toThrow(message);
});
