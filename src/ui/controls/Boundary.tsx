import { Component, type ReactNode } from 'react';
import { explain } from '../../text/input-error.ts';
import { Button } from './Button.tsx';

interface State {
  failure?: { error: unknown };
}

/** Keeps a failure inside the part of the page where it happened. */
export class Boundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  override render() {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    return (
      <div className="placeholder">
        <p role="alert">{explain(failure.error)}</p>
        <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>
      </div>
    );
  }
}
