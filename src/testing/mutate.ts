import fc from 'fast-check';

/** One of the samples with a few stretches replaced by scraps of the kind that parsers trip on. */
export function mutated(samples, scraps) {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.oneof(fc.constantFrom('', ...scraps), fc.string({ unit: 'binary', maxLength: 3 })),
  );
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 4 })).map(([sample, edits]) =>
    edits.reduce((text, [place, length, scrap]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + scrap + text.slice(at + length);
    }, sample),
  );
}

/** The value, or nothing after a refusal of one line. Any other error is thrown on. */
export function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (error.name !== 'Refusal' || !/^.{10,600}$/u.test(error.message)) throw error;
    return undefined;
  }
}
