import { useEffect, useState, type ComponentType } from 'react';
import { InputError } from '../../text/input-error.ts';

/** A component whose code is fetched when first shown. React's own `lazy` would hold it back for 300 ms. */
export function onDemand<Props extends object>(fetchCode: () => Promise<{ default: ComponentType<Props> }>) {
  let fetched: { Part?: ComponentType<Props>; error?: Error } = {};
  return function OnDemand(props: Props) {
    const [{ Part, error }, setState] = useState(fetched);
    useEffect(() => {
      fetchCode().then(
        (code) => setState((fetched = fetched.Part ? fetched : { Part: code.default })),
        () =>
          setState({
            error: new InputError(
              'This part of the page could not be loaded. Check the connection, and reload.',
            ),
          }),
      );
    }, []);
    if (error) throw error;
    return Part ? <Part {...props} /> : <div aria-busy />;
  };
}
