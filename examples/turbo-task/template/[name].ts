import * as t from '@tscgen/builders';
import { readData, register } from '@tscgen/core';

type Events = Record<string, string[]>;

export default register('Event')
  .withInputs(() =>
    Object.entries(readData<Events>('data/events.yaml')).map(
      ([topic, fields]) => ({
        data: { topic, fields },
        params: { name: t.toIdentifier(topic, 'pascal') },
      }),
    ),
  )
  .generateExports(({ data, params }) => ({
    exports: {
      Event: t
        .interfaceBuilder(params.name)
        .markExport()
        .addBody({ topic: t.stringType(data.topic) })
        .addBody(
          Object.fromEntries(
            data.fields.map((field) => [field, t.stringType()]),
          ),
        ),
    },
  }));
