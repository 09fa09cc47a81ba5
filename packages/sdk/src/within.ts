export const delay = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Whether the work was done in time. */
export async function within(
  timeoutMs: number,
  work: Promise<unknown>,
  { keepAlive }: { keepAlive: boolean },
): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(() => resolve(false), timeoutMs);
    // Outside Node a timer may be a plain number.
    if (!keepAlive) (timer as { unref?: () => void }).unref?.();
  });
  try {
    return await Promise.race([work.then(() => true), late]);
  } finally {
    clearTimeout(timer);
  }
}
