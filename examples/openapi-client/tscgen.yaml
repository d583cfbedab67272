# This one template makes the whole output folder.
projectDir: template/api.tpl.ts
outDir: out
tsconfig: tsconfig.json
vars:
  # A Swagger or OpenAPI description, in JSON or YAML: a file or a URL.
  spec: openapi.yaml
  # Only operations with one of these tags, and their models:
  # tags: [tools, loans]
  # Zod schemas, options for TanStack Query, and mocks:
  # zod: true
  # query: true
  # mocks: true
