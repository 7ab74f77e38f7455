/** Ways to measure a server. Every response is checked. */
import autocannon from 'autocannon';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
const SECONDS = 2;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Requests a second at 8 connections. */
async function rate({ origin, headers, next, isRight }) {
  let wrong = 0;
  const request = {
    setupRequest: (defaults) => ({ ...defaults, ...next() }),
    onResponse: (status, body) => isRight(status, body) || wrong++,
  };
  const options = { url: origin, connections: 8, duration: SECONDS, headers, requests: [request] };
  const result = await autocannon(options);
  if (wrong + result.errors > 0) throw new Error(`${wrong + result.errors} responses were wrong`);
  return result.requests.total / result.duration;
}

/**
 * Each load's median rate, and its median share of the first's. The loads take turns, so that a
 * machine whose speed drifts treats them alike. The first two rounds are the warm-up.
 */
export async function compared(loads) {
  const rounds = [];
  for (let round = -2; round < ROUNDS; round++) {
    const rates = [];
    for (const load of Object.values(loads)) rates.push(await rate(load));
    if (round >= 0) rounds.push(rates);
  }
  return Object.keys(loads).map((name, at) => ({
    name,
    rate: Math.round(median(rounds.map((rates) => rates[at]))),
    share: Math.round(100 * median(rounds.map((rates) => rates[at] / rates[0]))),
  }));
}

/** The median of seven, in milliseconds. */
export async function timed(load, expected) {
  const times = [];
  for (let count = 0; count < 7; count++) {
    const began = performance.now();
    const body = await load();
    times.push(performance.now() - began);
    if (!body.includes(expected)) throw new Error(`No "${expected}" in ${body.slice(0, 300)}`);
  }
  return Math.round(median(times));
}

export const cookieOf = ({ cookies }) => [...cookies].map((pair) => pair.join('=')).join('; ');
export const bodyOf = (visitor, path) => async () =>
  (await fetch(visitor.origin + path, { headers: { cookie: cookieOf(visitor) } })).text();
