import { defineQuestions } from '@tscgen/core';

export default defineQuestions({
  name: {
    message: 'What is the component called?',
    validate: (name) =>
      /^[A-Z][A-Za-z0-9]*$/.test(name) ||
      'Start with a capital, and use only letters and digits.',
  },
  text: { message: 'What does it say?', default: ({ name }) => name },
});
