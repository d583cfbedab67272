projectDir: template
outDir: out
format: oxfmt
