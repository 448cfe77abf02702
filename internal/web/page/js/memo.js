// The whole page is derived at every change. This spares the parts that the change does not touch.

/**
 * Returns a function that does its work again only when an argument is not the same as last time.
 * @template {unknown[]} Arguments
 * @template Result
 * @param {(...inputs: Arguments) => Result} work
 * @returns {(...inputs: Arguments) => Result}
 */
export function memo(work) {
  /** @type {{inputs: Arguments, result: Result} | null} */
  let last = null;
  return (...inputs) => {
    if (last?.inputs.length !== inputs.length || last.inputs.some((input, i) => input !== inputs[i]))
      last = { inputs, result: work(...inputs) };
    return last.result;
  };
}
