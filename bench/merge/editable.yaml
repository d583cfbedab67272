projectDir: template
outDir: out
editable: ['**']
