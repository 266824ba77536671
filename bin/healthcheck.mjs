// A container's health check, since the image has no curl. It exits with 0 when this web server or worker is ready.
const port = process.env.WORKER_PORT || process.env.PORT || 3000;
const reply = await fetch(`http://127.0.0.1:${port}/api/ready`, { signal: AbortSignal.timeout(6000) }).catch(
  () => null,
);
process.exit(reply?.ok ? 0 : 1);
