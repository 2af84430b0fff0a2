const given = process.env.SIGNALBOX_TEST_SEED || '1';
if (!/^\d{1,9}$/.test(given)) {
  throw new Error(`SIGNALBOX_TEST_SEED must be a whole number of up to 9 digits, not "${given}".`);
}

/** What every test that generates its cases draws them from. */
export const SEED = Number(given);
