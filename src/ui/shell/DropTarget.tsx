import { useEffect, useState } from 'react';
import { app } from '../app.ts';

/** Lets a file be dropped, or a table be pasted, anywhere on the page. */
export function DropTarget() {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    };
    onFiles('dragover', () => setIsOver(true));
    onFiles('dragleave', (event) => event.relatedTarget === null && setIsOver(false));
    onFiles('drop', (event) => {
      setIsOver(false);
      app.importing.openFiles([...event.dataTransfer!.files]);
    });
    const onPaste = ({ target, clipboardData }: ClipboardEvent) => {
      if (
        !clipboardData ||
        (target as Element).closest?.('textarea, [type=text], [type=search], [type=number]')
      )
        return;
      // Excel puts a picture of the cells beside their text.
      const text = clipboardData.getData('text/plain');
      if (/\d/.test(text) && /[\t\r\n]/.test(text)) app.importing.openText(text);
      else if (clipboardData.files.length > 0) app.importing.openFiles([...clipboardData.files]);
    };
    window.addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);
  return isOver && <div className="drop-target">Drop a table to cluster it. It stays on this computer.</div>;
}
