// Loaded into a server ahead of its own code, to say on a signal how much memory is in use.
process.on('SIGUSR2', () => {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  console.log(`live bytes: ${heapUsed + arrayBuffers}`);
});
