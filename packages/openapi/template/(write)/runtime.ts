// The static files' exports that generated code refers to.
import { staticRef } from '@tscgen/core';

export const ApiClient = staticRef('../client.static.ts', 'ApiClient');
export const Bytes = staticRef('../runtime/request-body.static.ts', 'Bytes');
export const CallOptions = staticRef(
  '../runtime/send.static.ts',
  'CallOptions',
);
export const Result = staticRef('../runtime/result.static.ts', 'Result');
export const ServerEvent = staticRef(
  '../runtime/streams.static.ts',
  'ServerEvent',
);
export const send = staticRef('../runtime/send.static.ts', 'send');
