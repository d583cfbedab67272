import { describe, expect, test, vi } from 'vitest';
import { hasScript, startOnTerminal } from '../terminal';
import { template, withScaffolds } from './project';

const [ENTER, DOWN, CTRL_C] = ['\r', '\x1b[B', '\x03'];

function converse(args, files = {}) {
  const project = withScaffolds(files);
  const { child, exited, screen } = startOnTerminal(project, `new ${args}`);
  async function answer(prompt, keys) {
    await vi.waitUntil(() => screen().includes(prompt), {
      timeout: 120_000,
      interval: 20,
    });
    child.stdin.write(keys);
  }
  return { project, answer, exited, screen };
}

describe.skipIf(!hasScript)('on a terminal', () => {
  test('it offers the scaffolds, and asks each question until the answer is good', async () => {
    const { project, answer, exited } = converse('');
    await answer('Which scaffold?', ENTER);
    await answer('Name?', `a${ENTER}`);
    await answer('Start with a capital.', `\x7fCard${ENTER}`);
    await answer('Test id?', ENTER);
    await answer('Size?', `x${ENTER}`);
    await answer('It takes a number.', `\x7f12${ENTER}`);
    await answer('Add a story?', ENTER);
    await answer('Styles?', DOWN + ENTER);
    expect(await exited).toBe(0);
    expect(JSON.parse(project.read('Card.json'))).toEqual({
      name: 'Card',
      testId: 'card',
      size: 12,
      story: true,
      style: 'none',
    });
  });

  test('it asks only what no flag has answered, and what applies', async () => {
    const { answer, exited, screen } = converse(
      'ask --name A --test-id a --size 2',
    );
    await answer('Add a story?', 'n');
    expect(await exited).toBe(0);
    expect(screen()).not.toMatch(/Name\?|Size\?|Styles\?/);
  });

  test.each([
    ['Ctrl-C', CTRL_C],
    ['Ctrl-D', '\x04'],
  ])('%s changes nothing', async (_, key) => {
    const { project, answer, exited } = converse('ask');
    const before = project.snapshot();
    await answer('Name?', `A${ENTER}`);
    await answer('Test id?', key);
    expect(await exited).toBe(130);
    expect(project.snapshot()).toEqual(before);
  });

  test('a check that throws ends the prompt, and gives the cursor back', async () => {
    const { answer, exited, screen } = converse('ask', {
      'scaffolds/ask/(questions).ts': template(
        "defineQuestions({ name: { message: 'Name?', validate: (name) => name.a.b } })",
      ),
    });
    await answer('Name?', `A${ENTER}`);
    expect(await exited).toBe(1);
    expect(screen()).toContain(
      "validate function of the question 'name' threw",
    );
    expect(screen().lastIndexOf('[?25h')).toBeGreaterThan(
      screen().lastIndexOf('[?25l'),
    );
  });
});
