import * as t from '@tscgen/builders';
import {
  schemesOf,
  securityOf,
  type SecurityScheme,
} from './(read)/security.js';
import { serverOf, serverUrls } from './(read)/servers.js';
import { input } from './(write)/input.js';
import {
  ApiClient,
  client,
  Client,
  Credential,
  Login,
  setUp,
  WithDefaults,
} from './(write)/runtime.js';

export default client.generateExports(() => {
  const { root, operations } = input().api;
  const server = serverOf(root.get('servers'));
  const schemes = [...schemesOf(root).values()].filter((scheme) => !!scheme);
  const listed = new Set(
    operations
      .flatMap((operation) => securityOf(operation, root).flat())
      .map(({ key }) => key),
  );
  const keys = schemes.map(({ scheme }) => scheme.key);
  const auth =
    schemes.length > 0
      ? t.objectType(
          ...schemes.map((scheme) => credentialField(scheme, listed)),
        )
      : t.globalType('Record', t.stringType(), t.neverType());
  const settings = t
    .call(setUp, t.identifier('options'), {
      ...(server && { server }),
      ...(keys.length > 0 && { schemes: keys }),
    })
    .addTypeArguments(ApiClient);

  return {
    exports: {
      ApiClient: t
        .interfaceBuilder('ApiClient')
        .markExport()
        .addDoc('What every operation takes as its first argument.')
        .extends(Client)
        .addBody({
          auth: t.property(t.unionType(auth, t.undefinedType()), {
            optional: true,
            readonly: true,
            doc: 'Credentials by security scheme. Each goes only to the operations that list its scheme.',
          }),
        }),
      createClient: t
        .functionBuilder('createClient')
        .markExport()
        .addDoc(describeServer(server, serverUrls(root.get('servers'))[0]))
        .addParameter(
          'options',
          server ? t.identifierType(WithDefaults, ApiClient) : ApiClient,
          { optional: !!server },
        )
        .setReturnType(ApiClient)
        .addBody(t.code`return ${settings};`),
    },
  };
});

function credentialField(
  { scheme, hasScopes, description }: SecurityScheme,
  listed: Set<string>,
): t.Body {
  const scopes = t.tupleType({ scopes: t.arrayType(t.stringType()) });
  let type: t.TypeNode = Credential;
  if (hasScopes) type = t.identifierType(Credential, t.stringType(), scopes);
  if (scheme.prefix === 'Basic') type = t.identifierType(Credential, Login);
  const use = listed.has(scheme.key)
    ? `Sent as \`${scheme.prefix ? `Authorization: ${scheme.prefix}` : scheme.name}\` in the ${scheme.in}.`
    : 'No operation lists this scheme, so it is never sent.';
  const doc = [description, use].filter(Boolean).join('\n\n');
  return {
    [scheme.key]: t.property(type, { optional: true, readonly: true, doc }),
  };
}

function describeServer(
  server: string | undefined,
  first: string | undefined,
): string {
  if (server) {
    return [
      `Makes a client. Without a \`baseUrl\`, calls go to ${server}`,
      "or to an operation's own server. A `baseUrl` that you give always wins, so",
      'that a test or a staging client never sends credentials to another host.',
    ].join('\n');
  }
  const hint =
    first && first !== '/'
      ? `\nIt must be the whole URL of the server \`${first}\`, which is not added to it.`
      : '';
  return `Makes a client. Every call goes to its \`baseUrl\`.${hint}`;
}
