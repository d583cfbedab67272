import * as t from '@tscgen/builders';
import type { Content } from '../(read)/content.js';
import type { Operation } from '../(read)/operations.js';
import { defaultsOf } from '../runtime/media.static.js';
import { bodyType, streamType } from './body-type.js';
import { Result } from './runtime.js';
import { union } from './schema-type.js';

type Response = Operation['responses'][number];

/** The responses that describe a success: `default` does only if no other does. */
export function successesOf({ responses }: Operation): Response[] {
  const listed = responses.filter(({ status }) => status.startsWith('2'));
  return listed.length > 0
    ? listed
    : responses.filter(({ status }) => status === 'default');
}

/** What a call's `accept` may be. Empty if there is nothing to choose. */
export function acceptChoices(operation: Operation): string[] {
  const successes = successesOf(operation);
  if (successes.every(({ contents }) => contents.length < 2)) return [];
  const contents = successes.flatMap(({ contents }) => contents);
  return [...new Set(contents.map(({ mediaType }) => mediaType))];
}

/** The type that a call resolves to. Where there is a choice, it takes the call's `accept`. */
export function declareResult(
  name: string,
  operation: Operation,
): t.Declaration {
  const choices = acceptChoices(operation);
  const successes = successesOf(operation);
  const fields: Record<string, t.Property> = {};

  for (const response of operation.responses) {
    const { status, contents, description: doc } = response;
    // Only a success is read as a stream, and `default` stands for failures too.
    const typeOf = (content: Content): t.TypeNode => {
      const stream = successes.includes(response) && streamType(content);
      if (stream && status !== 'default') return stream;
      const whole = bodyType(content, 'response');
      return stream ? union([stream, whole]) : whole;
    };
    // A response that lists no content may well have some.
    const unlisted = response.isEmpty ? t.undefinedType() : t.unknownType();
    const usual = defaultsOf(contents);
    let type = contents.length > 0 ? union(usual.map(typeOf)) : unlisted;
    for (const content of [...contents].reverse()) {
      const isUsual = usual.length === 1 && usual[0] === content;
      if (isUsual || !choices.includes(content.mediaType)) continue;
      const mediaType = t.stringType(content.mediaType);
      type = t.conditionalType(
        t.identifierType('Accept'),
        mediaType,
        typeOf(content),
        type,
      );
    }
    fields[status] = t.property(type, { doc });
  }

  const alias = t
    .typeAliasBuilder(name)
    .markExport()
    .setType(t.identifierType(Result, t.objectType(fields)));
  if (choices.length === 0) return alias;
  return alias.addGeneric('Accept', {
    extends: acceptType(choices),
    default: t.undefinedType(),
  });
}

export function acceptType(choices: string[]): t.TypeNode {
  return t.unionType(t.stringType(...choices), t.undefinedType());
}
