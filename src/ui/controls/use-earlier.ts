import { useState } from 'react';

/** The value that this one replaced. */
export function useEarlier<Value>(value: Value): Value {
  const [pair, setPair] = useState({ earlier: value, value });
  if (pair.value !== value) setPair({ earlier: pair.value, value });
  return pair.value === value ? pair.earlier : pair.value;
}
