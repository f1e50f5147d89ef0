/** Opens the browser's file chooser. */
export function pickFiles(onFiles: (files: File[]) => void, accept: string): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept, hidden: true });
  // Safari reports no choice from an input that is not in the page.
  document.body.append(picker);
  picker.addEventListener('change', () => onFiles([...picker.files!]));
  for (const end of ['change', 'cancel']) picker.addEventListener(end, () => picker.remove());
  picker.click();
}
