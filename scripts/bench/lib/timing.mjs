/** The milliseconds of CPU time that this process has used. Unlike the clock, other programs do not add to it. */
export function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * The shortest of several runs, in milliseconds. Noise only ever adds time.
 * @param {() => unknown} work
 * @param {number} [rounds]
 */
export function bestTime(work, rounds = 3) {
  const times = Array.from({ length: rounds }, () => {
    const start = cpuTime();
    work();
    return cpuTime() - start;
  });
  return Math.min(...times);
}

/**
 * The same for work that may be too quick to time once. A round repeats it until some milliseconds have passed.
 * @param {() => unknown} work
 * @param {number} rounds
 */
export function bestMeanTime(work, rounds) {
  let [repeats, best] = [1, Infinity];
  for (let round = 0; round < rounds; ) {
    const time = bestTime(() => {
      for (let i = 0; i < repeats; i++) work();
    }, 1);
    if (time < 5) repeats *= 4;
    else [best, round] = [Math.min(best, time / repeats), time > 1000 ? rounds : round + 1];
  }
  return best;
}
