// Hands text to native code as a C string.
plantInText((text) => text.split('\0')[0]);
