// Loaded into every timed process, so that all sides report peak memory alike.
if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  process.on('exit', () => {
    const { writeSync } = process.getBuiltinModule('node:fs');
    writeSync(3, String(process.resourceUsage().maxRSS));
  });
}
