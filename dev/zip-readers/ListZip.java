import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Lists archives as list-zip.py does, but from front to back, with no look at their directories. */
public class ListZip {
  public static void main(String[] paths) throws IOException {
    StringBuilder listing = new StringBuilder();
    for (String path : paths) {
      try (var archive = new ZipInputStream(new BufferedInputStream(new FileInputStream(path), 1 << 20))) {
        for (ZipEntry entry; (entry = archive.getNextEntry()) != null; ) {
          // At the end of an entry, the stream holds its bytes against its checksum and sizes.
          long size = archive.transferTo(OutputStream.nullOutputStream());
          byte[] name = entry.getName().getBytes(StandardCharsets.UTF_8);
          listing.append(Base64.getEncoder().encodeToString(name) + " " + size + " " + entry.getCrc() + ",");
        }
      }
      listing.append("\n");
    }
    System.out.print(listing);
  }
}
