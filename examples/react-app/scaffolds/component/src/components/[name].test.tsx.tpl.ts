import { code, external } from '@tscgen/builders';
import { defineFile } from '@tscgen/core';
import questions from '../../(questions)';
import { component } from './[name]';

const [test, expect] = ['test', 'expect'].map((name) =>
  external('vitest', name),
);
const render = external('react-dom/server', 'renderToStaticMarkup');

export default defineFile(() => {
  const { name, text } = questions.answers();
  return code`
    ${test}('${name} shows its text', () => {
      const html = ${render}(<${component.ref('Component')} />);
      ${expect}(html).toBe(${render}(<p>${text}</p>));
    });
  `;
});
