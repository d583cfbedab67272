projectDir: template/api.tpl.ts
outDir: out
tsconfig: tsconfig.json
vars:
  # An OpenAPI 3.0 or 3.1 document, in JSON or YAML.
  spec: openapi.yaml
  # Only operations with one of these tags, and their models:
  # tags: [tools, loans]
