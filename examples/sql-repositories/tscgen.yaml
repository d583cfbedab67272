projectDir: template
outDir: out
format: oxfmt
watch: [schema.sql]
