/** The file or folder behind a dropped item. It answers only while the event is being dispatched. */
export function entryOf(item: DataTransferItem): FileSystemEntry | null | undefined {
  return item.webkitGetAsEntry?.();
}

/** Makes a file input ask for a folder. False if the engine has no such picker. */
export function askForFolder(input: HTMLInputElement): boolean {
  return input.webkitdirectory !== undefined && (input.webkitdirectory = true);
}

/** The path of a file from a picked folder, that folder's name included; else empty. */
export function pathInFolder(file: File): string | undefined {
  return file.webkitRelativePath;
}
