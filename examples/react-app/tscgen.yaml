projectDir: template
outDir: .
scaffolds: scaffolds
format: oxfmt
