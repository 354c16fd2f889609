/** Every file in a drop, those inside folders included. */
export async function dropped_files(drop: DataTransfer): Promise<File[]> {
  const found = [...drop.items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? files_in(entry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(found)).flat();
}

const is_file = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;
const is_folder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;

async function files_in(entry: FileSystemEntry): Promise<File[]> {
  if (is_file(entry)) return [await new Promise<File>((resolve, reject) => entry.file(resolve, reject))];
  const reader = is_folder(entry) && entry.createReader();
  const files: File[] = [];
  while (reader) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) break;
    for (const inner of batch) files.push(...(await files_in(inner)));
  }
  return files;
}
