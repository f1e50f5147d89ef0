import { useRef, type ReactNode } from 'react';
import { Button } from './Button.tsx';

export function FileButton({ onFiles, children }: { onFiles: (files: File[]) => void; children: ReactNode }) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => picker.current!.click()}>{children}</Button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          onFiles([...target.files!]);
          // Otherwise choosing the same file again, after mending it, would not count as a change.
          target.value = '';
        }}
      />
    </>
  );
}
