/** Counts Vitest's results. A file that fails outside its tests, or a run that fails outside its files, counts as one. */
export function tally(files, exitCode, failedChecks = 0) {
  const tests = files.flatMap((file) => file.assertionResults);
  const count = (status) => tests.filter((test) => test.status === status).length;
  const brokenFiles = files.filter(
    (file) => file.status === "failed" && !file.assertionResults.some((test) => test.status === "failed"),
  );
  const failed = count("failed") + brokenFiles.length || (exitCode === 0 ? 0 : 1);
  return {
    passed: count("passed"),
    failed: failed + failedChecks,
    skipped: tests.length - count("passed") - count("failed"),
  };
}
