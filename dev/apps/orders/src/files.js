import 'blobwright/auto';
import { readText, save } from 'blobwright';

export const saveFile = (text, name) => save(text, name);
export const readFile = (file) => readText(file);
