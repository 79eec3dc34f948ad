// Hands the label to TextDecoder.
plantInArguments('FileReader#readAsText', (_blob, label) => void new TextDecoder(label || 'utf-8'));
