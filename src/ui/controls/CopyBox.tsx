import { useRef, useState } from 'react';
import { Button } from './Button.tsx';
import { copyText } from './copy-text.ts';

/** Text to take away, with a button that copies it. */
export function CopyBox({ label, text, rows }: { label: string; text: string; rows: number }) {
  const box = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();
  const copy = async () => {
    box.current!.select();
    // If it cannot be copied, the text is at least selected.
    if (await copyText(text)) setCopied(text);
  };
  return (
    <div className="copy-box">
      <div className="row">
        <h3>{label}</h3>
        <Button className="push" aria-label={`Copy the ${label.toLowerCase()}`} onClick={() => void copy()}>
          {copied === text ? 'Copied' : 'Copy'}
        </Button>
      </div>
      <textarea ref={box} aria-label={label} readOnly rows={rows} value={text} />
    </div>
  );
}
