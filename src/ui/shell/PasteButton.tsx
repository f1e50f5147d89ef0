import { useState } from 'react';
import { app } from '../app.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';

/** Pasting works anywhere on the page. This gives it a place to be found, and a box for touch screens. */
export function PasteButton() {
  const [text, setText] = useState<string>();
  const preview = (table: string) => {
    setText(undefined);
    app.importing.openText(table);
  };
  return (
    <>
      <Button onClick={() => setText('')}>Paste</Button>
      {text !== undefined && (
        <Dialog title="Paste a table" onClose={() => setText(undefined)}>
          <textarea
            aria-label="The table"
            placeholder="Copy the cells in your spreadsheet, with their names, and paste them here."
            rows={9}
            cols={60}
            value={text}
            onChange={(event) => setText(event.target.value)}
            onPaste={(event) => text === '' && preview(event.clipboardData.getData('text/plain'))}
          />
          <Button className="push" look="primary" disabled={text.trim() === ''} onClick={() => preview(text)}>
            Preview
          </Button>
        </Dialog>
      )}
    </>
  );
}
