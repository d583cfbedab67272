import { code, identifier } from '@tscgen/builders';
import { register } from '@tscgen/core';
import questions from '../../(questions)';

export const component = register('Component');

export default component.generateExports(() => {
  const { name, text } = questions.answers();
  return {
    exports: {
      Component: code`
        export function ${identifier(name)}() {
          return <p>${text}</p>;
        }
      `,
    },
  };
});
