// What generated code refers to: the client, and the static files' exports.
import { register, staticRef } from '@tscgen/core';

export const client = register('ApiClient', 'createClient');
export const ApiClient = client.ref('ApiClient');

export const Client = staticRef('../runtime/client.static.ts', 'Client');
export const setUp = staticRef('../runtime/client.static.ts', 'setUp');
export const WithDefaults = staticRef(
  '../runtime/client.static.ts',
  'WithDefaults',
);
export const Credential = staticRef(
  '../runtime/call/auth.static.ts',
  'Credential',
);
export const Login = staticRef('../runtime/call/auth.static.ts', 'Login');
export const Bytes = staticRef('../runtime/request-body.static.ts', 'Bytes');
export const CallOptions = staticRef(
  '../runtime/send.static.ts',
  'CallOptions',
);
export const Result = staticRef('../runtime/result.static.ts', 'Result');
export const ServerEvent = staticRef(
  '../runtime/response/streams.static.ts',
  'ServerEvent',
);
export const send = staticRef('../runtime/send.static.ts', 'send');
