import { useEffect, useState } from 'react';
import { openFile } from '../../state/loading.ts';

/** Lets a file be dropped anywhere on the page. */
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
      const [file] = event.dataTransfer!.files;
      if (file) void openFile(file);
    });
    return () => listening.abort();
  }, []);
  return isOver && <div className="drop-target">Drop a table to cluster it. It stays on this computer.</div>;
}
