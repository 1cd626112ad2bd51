/** A function that makes its value on the first call, so that a start which does not need it does not pay for it. */
export function lazily<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}
