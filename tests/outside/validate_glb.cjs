// Runs Khronos's glTF validator on each file given. Prints a line for each, and fails on any error or warning.
const { readFileSync } = require('node:fs');
const { validateBytes } = require('gltf-validator');

(async () => {
  for (const path of process.argv.slice(2)) {
    const { issues, info } = await validateBytes(new Uint8Array(readFileSync(path)), { maxIssues: 20 });
    console.log(`${issues.numErrors} errors, ${issues.numWarnings} warnings, ${info?.drawCallCount} meshes: ${path}`);
    for (const { code, pointer, message } of issues.messages.filter(({ severity }) => severity < 2)) console.log(`  ${code} ${pointer}: ${message}`);
    if (issues.numErrors + issues.numWarnings > 0) process.exitCode = 1;
  }
})();
